import Controller from '@ember/controller';

export function discard() {
  this.model.transitionTo('deleted.saved');
  this.transitionToRoute('index');
}

export default Controller.extend({
  actions: { discard }
});
