import { camelize } from '@ember/string';
import Component from '@ember/component';
import { deprecate } from '@ember/debug';
import { computed, get as read } from '@ember/object';
import { alias } from '@ember/object/computed';
import { next } from '@ember/runloop';
import { service } from '@ember/service';
import { htmlSafe as safe } from '@ember/template';

export { isHTMLSafe } from '@ember/template';
export { dasherize as dash } from '@ember/string';
export { service as inject } from '@ember/service';

export default Component.extend({
  store: service(),
  name: alias('user.name'),
  html: computed(function () {
    next(deprecate);
    return safe(camelize(read(this, 'name')));
  }),
});
