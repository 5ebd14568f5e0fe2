import Component from '@ember/component';
import { computed } from '@ember/object';
import { inject as service } from '@ember/service';

// A link that is no <a>. It takes @tagName, @route, and @model or @models.
export default Component.extend({
  router: service(),
  classNameBindings: ['active', 'loading'],

  segments: computed('model', 'models.[]', function () {
    return 'model' in this ? [this.model] : this.models || [];
  }),

  loading: computed('segments', function () {
    return this.segments.some((model) => model === null || model === undefined);
  }),

  active: computed('loading', 'route', 'router.currentURL', 'segments', function () {
    let isReady = Boolean(this.router.currentURL) && !this.loading;
    return isReady && this.router.isActive(this.route, ...this.segments);
  }),

  click(event) {
    if (event.shiftKey || event.metaKey || event.altKey || event.ctrlKey || event.button) {
      return;
    }
    event.preventDefault();
    if (!this.loading) {
      this.router.transitionTo(this.route, ...this.segments);
    }
  },
});
