import E from 'ember';

Object.keys(a).map(Object.create);
E.Object.extend({
  dressed: E.computed.or('hat', 'shirt'),
  nick: E.computed.oneWay('name'),
  watch: E.observer('name', function () {}),
});
E.LinkComponent.reopen({});
Thing.extend(Mixin, { a: 1 }).create().go();
E.oneWay(this, 'to', 'from');

function shadowed(E, Ember) {
  return [E.keys(a), Ember.keys(a)];
}
function collides(Object) {
  return E.keys(a);
}
