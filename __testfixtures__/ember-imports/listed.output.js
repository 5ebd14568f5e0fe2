import Ember from 'ember';
import { isNone } from '@ember/utils';

const { Handlebars, copy } = Ember;

Ember.Logger.error = () => {};
Ember.Logger.error(Handlebars.Utils.escapeExpression(copy(isNone(a))));
Ember.assert('saved', record.save());
Ember[name]();
register(Ember);
