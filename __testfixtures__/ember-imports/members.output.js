/* global moment */
import { computed, get, getWithDefault, set } from '@ember/object';
import { getOnerror, setOnerror } from '@ember/-internals/error-handling';
import { A } from '@ember/array';
import Component from '@ember/component';
import { inject as controller } from '@ember/controller';
import { assert, isTesting } from '@ember/debug';
import { alias } from '@ember/object/computed';
import Evented from '@ember/object/evented';
import { later as emberLater, run } from '@ember/runloop';
import { service } from '@ember/service';
import { isPresent } from '@ember/utils';
import { Promise as EmberPromise } from 'rsvp';

export default Component.extend(Evented, {
  store: service(),
  index: controller(),
  name: alias('user.name'),
  can: computed.ability('post'),
  willSave() {
    return this;
  },

  save(later) {
    emberLater(this, later, 10);
    run.apply(null, [() => set(this, 'at', moment())]);
    console.warn(get(this, 'name'), get(this, 'id'));
    assert('needs a name', isPresent(this.get('name')));
    if (isTesting()) return Promise.resolve(getWithDefault(this, 'a', 1));
    setOnerror(getOnerror() || ((error) => this.report(error)));
    return new EmberPromise((resolve) => resolve(A()));
  },
});
