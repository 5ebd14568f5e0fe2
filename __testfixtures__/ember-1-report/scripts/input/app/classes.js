import Ember from 'ember';

const { SortableMixin } = Ember;
Ember.ObjectController.extend(Ember.Freezable, Ember.DeferredMixin);
Ember.ArrayController.extend({
  a: Ember.beforeObserver('b', go),
  c: function () {}.observesBefore('b'),
  d: Ember.arrayComputed('b', {}),
});
use(Ember.View, Ember.CollectionView, Ember.ContainerView, Ember.Select);
use(Ember.EnumerableUtils.map, Ember.SubArray, Ember.RenderBuffer, thing.frozenCopy());
Ember.Handlebars.makeBoundHelper(go);
Ember.get('App.user');
Ember.set(thing, 'this.a', 1);
Ember.get(thing, 'a');
App.then(go);

export default Ember.Component.extend({
  render(buffer) {},
  didInsertElement() {
    this.set('hasBody', !!this.get('template'));
    Ember.run.next(() => this.set('later', true));
  },
});
const shadowed = (Ember) => Ember.View;
