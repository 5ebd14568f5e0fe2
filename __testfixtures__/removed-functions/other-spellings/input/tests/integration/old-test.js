import { moduleForComponent, test } from 'ember-qunit';

moduleForComponent('x-list', { integration: true });

test('it lists', function (assert) {
  assert.equal(this.$('li').length, 0);
});
