import Component from '@ember/component';
import EmberError from '@ember/error';
import { action, aliasMethod, getWithDefault } from '@ember/object';
import { assign, merge } from '@ember/polyfills';
import { dasherize } from '@ember/string';
import { tryInvoke } from '@ember/utils';
import Measured from '../mixins/measured';

class Refusal extends EmberError {}

export default Component.extend(Measured, {
  empty: null,

  init() {
    this._super(...arguments);
    const early = this.$('b');
    LOG('early', early === undefined, this.$() ? 'element' : 'none');
  },

  didInsertElement() {
    this._super(...arguments);
    LOG('inserted', this.$('b').text(), this.count('b'), this.count(''));
  },

  greet(name) {
    return `hello ${name}`;
  },
  welcome: aliasMethod('greet'),

  run: action(function () {
    LOG('kept', this.getWithDefault('empty', 'fallback'), getWithDefault(this, 'a.b', 'fallback'));
    LOG('tested', this.getWithDefault('absent', false) ? 'yes' : 'no');
    const text = this.greet('you');
    LOG(JSON.stringify([merge({}, text), merge({ a: 1 }, { b: 2 }), [{ c: 3 }].reduce(merge, {})]));
    LOG(JSON.stringify(assign({}, { a: 1 }, null, { b: 2 })));
    const toast = { onClose: 'text', onOpen: (how) => LOG('opened', how) };
    tryInvoke(toast, 'onClose');
    tryInvoke(toast, 'onOpen', ['wide']);
    LOG(tryInvoke(this, 'welcome', ['me']), tryInvoke(null, 'welcome'));
    LOG(new Refusal('no') instanceof EmberError, dasherize('aB'));
  }),
});
