import { camelize, htmlSafe as safe } from '@ember/string';
import { deprecate } from '@ember/application/deprecations';
import Component from 'ember-component';
import computed from 'ember-computed';
import read from 'ember-metal/get';
import run from 'ember-runloop';
import injectService from 'ember-service/inject';

export { isHTMLSafe, dasherize as dash } from '@ember/string';
export { inject } from '@ember/service';

export default Component.extend({
  store: injectService(),
  name: computed.alias('user.name'),
  html: computed(function () {
    run.next(deprecate);
    return safe(camelize(read(this, 'name')));
  }),
});
