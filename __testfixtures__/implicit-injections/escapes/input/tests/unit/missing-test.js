import { test } from 'qunit';

test('it exists', function (assert) {
  assert.ok(this.owner.lookup('route:missing'));
});
