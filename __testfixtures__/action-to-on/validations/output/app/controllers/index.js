import Controller from '@ember/controller';
import { action } from '@ember/object';
import { buildValidations } from 'ember-cp-validations';

const Validations = buildValidations({});

export default Controller.extend(Validations, {
  save: action(function () {}),
  handleValidate: action(function () {}),
});
