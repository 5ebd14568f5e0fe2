import { test } from 'qunit';

test('it counts', function () {
  this.owner.inject('route', 'metrics', 'service:fake-metrics');
});
