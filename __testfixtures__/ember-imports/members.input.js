/* global Ember, moment */
import { get } from '@ember/object';

export default Ember.Component.extend(Em.Evented, {
  store: Ember.inject.service(),
  index: Ember.inject.controller(),
  name: Ember.computed.alias('user.name'),
  can: Ember.computed.ability('post'),
  willSave: Ember.K,

  save(later) {
    Ember.run.later(this, later, 10);
    Ember.run.apply(null, [() => window.Ember.set(this, 'at', moment())]);
    Ember.Logger.warn(Ember.get(this, 'name'), get(this, 'id'));
    Ember.assert('needs a name', Ember.isPresent(this.get('name')));
    if (Ember.testing) return Promise.resolve(Ember.getWithDefault(this, 'a', 1));
    Ember.onerror = Ember.onerror || ((error) => this.report(error));
    return new Ember.RSVP.Promise((resolve) => resolve(Ember['A']()));
  },
});
