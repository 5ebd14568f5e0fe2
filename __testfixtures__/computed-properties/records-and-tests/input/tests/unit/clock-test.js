import { test } from 'qunit';

test('it takes a zone', function (assert) {
  const clock = this.owner.factoryFor('service:clock').create({ zone: 'CET' });
  assert.equal(clock.zone, 'CET');
});
