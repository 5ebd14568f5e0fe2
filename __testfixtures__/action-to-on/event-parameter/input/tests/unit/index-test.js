import { moduleFor, test } from 'ember-qunit';

moduleFor('controller:index');

test('takes the action', function (assert) {
  assert.equal(this.subject().send('tested'), undefined);
});
