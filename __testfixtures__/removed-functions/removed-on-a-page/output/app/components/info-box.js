import Component from '@ember/component';
import { action, get } from '@ember/object';
import { dasherize } from '@ember/string';
import $ from 'jquery';
import Measured from '../mixins/measured';
import getOrDefault from '../utils/get-or-default';
import invokeIfPresent from '../utils/invoke-if-present';
import mergeInto from '../utils/merge-into';

class Refusal extends Error {}

export default Component.extend(Measured, {
  empty: null,

  init() {
    this._super(...arguments);
    const early = this.element ? $(this.element).find('b') : undefined;
    LOG('early', early === undefined, this.element ? 'element' : 'none');
  },

  didInsertElement() {
    this._super(...arguments);
    LOG('inserted', $(this.element).find('b').text(), this.count('b'), this.count(''));
  },

  greet(name) {
    return `hello ${name}`;
  },
  welcome() {
    return this.greet(...arguments);
  },

  run: action(function () {
    LOG('kept', getOrDefault(this, 'empty', 'fallback'), getOrDefault(this, 'a.b', 'fallback'));
    LOG('tested', get(this, 'absent') ? 'yes' : 'no');
    const text = this.greet('you');
    LOG(JSON.stringify([mergeInto({}, text), Object.assign({ a: 1 }, { b: 2 }), [{ c: 3 }].reduce(mergeInto, {})]));
    LOG(JSON.stringify(Object.assign({}, { a: 1 }, null, { b: 2 })));
    const toast = { onClose: 'text', onOpen: (how) => LOG('opened', how) };
    if (toast && typeof toast.onClose === 'function') {
      toast.onClose();
    }
    if (toast && typeof toast.onOpen === 'function') {
      toast.onOpen('wide');
    }
    LOG(invokeIfPresent(this, 'welcome', ['me']), invokeIfPresent(null, 'welcome'));
    LOG(new Refusal('no') instanceof Error, dasherize('aB'));
  }),
});
