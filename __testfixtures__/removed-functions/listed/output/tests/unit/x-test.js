import { moduleForComponent, test } from 'ember-qunit';

moduleForComponent('x-list', { unit: true });

test('it renders on demand', function (assert) {
  assert.ok(this.$());
});
