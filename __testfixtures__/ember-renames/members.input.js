import E from 'ember';

E.keys(a).map(E.create);
E.Object.extend({
  dressed: E.computed.any('hat', 'shirt'),
  nick: E.oneWay('name'),
  watch: E.immediateObserver('name', function () {}),
});
E.LinkView.reopen({});
Thing.createWithMixins(Mixin, { a: 1 }).go();
E.oneWay(this, 'to', 'from');

function shadowed(E, Ember) {
  return [E.keys(a), Ember.keys(a)];
}
function collides(Object) {
  return E.keys(a);
}
