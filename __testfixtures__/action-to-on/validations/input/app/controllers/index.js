import Controller from '@ember/controller';
import { buildValidations } from 'ember-cp-validations';

const Validations = buildValidations({});

export default Controller.extend(Validations, {
  actions: {
    save() {},

    validate() {},
  },
});
