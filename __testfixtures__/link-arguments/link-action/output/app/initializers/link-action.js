import LinkComponent from '@ember/routing/link-component';

// This stands for the addon's own initializer.
export function initialize() {
  LinkComponent.reopen({
    _invoke() {
      this.invokeAction?.();
      return this._super(...arguments);
    },
  });
}

export default { initialize };
