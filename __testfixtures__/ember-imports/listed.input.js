import Ember from 'ember';

const { Handlebars, isNone, copy } = Ember;

Ember.MODEL_FACTORY_INJECTIONS = true;
Ember.Logger.error = () => {};
Ember.Logger.error(Handlebars.Utils.escapeExpression(copy(isNone(a))));
Ember.assert('saved', record.save());
Ember[name]();
register(Ember);
