import Ember from 'ember';

const Size = Ember.Object.extend(Ember.Comparable, {
  compare: (a, b) => Math.sign(a.width - b.width),
});
const Till = Ember.Object.extend(Ember.ActionHandler, {
  actions: {
    ring: () => LOG('rung'),
  },
});
const Bell = Ember.Object.extend(Ember.TargetActionSupport);

export default Ember.Controller.extend({
  settings: Ember.inject.service(),

  check: Ember._action(function () {
    LOG(`order ${Ember.compare(Size.create({ width: 2 }), Size.create({ width: 1 }))}`);
    LOG(`mutable ${Ember.MutableEnumerable.detect(Ember.A())}`);
    Bell.create({ target: Till.create() }).triggerAction({ action: 'ring' });
    this.settings.set('theme', 'light');
  }),
});
