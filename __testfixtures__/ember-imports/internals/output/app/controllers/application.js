import { ActionHandler, Comparable, MutableEnumerable, TargetActionSupport } from '@ember/-internals/runtime';
import { A } from '@ember/array';
import Controller from '@ember/controller';
import EmberObject, { action } from '@ember/object';
import { service } from '@ember/service';
import { compare } from '@ember/utils';

const Size = EmberObject.extend(Comparable, {
  compare: (a, b) => Math.sign(a.width - b.width),
});
const Till = EmberObject.extend(ActionHandler, {
  actions: {
    ring: () => LOG('rung'),
  },
});
const Bell = EmberObject.extend(TargetActionSupport);

export default Controller.extend({
  settings: service(),

  check: action(function () {
    LOG(`order ${compare(Size.create({ width: 2 }), Size.create({ width: 1 }))}`);
    LOG(`mutable ${MutableEnumerable.detect(A())}`);
    Bell.create({ target: Till.create() }).triggerAction({ action: 'ring' });
    this.settings.set('theme', 'light');
  }),
});
