import { test } from 'qunit';
import sinon from 'sinon';

test('it leaves', function (assert) {
  const route = this.owner.lookup('route:old');
  const stub = sinon.stub(route.router, 'transitionTo');
  route.beforeModel();
  assert.ok(stub.calledOnce);

  const controller = this.owner.lookup('controller:post');
  controller.navigation.transitionTo = sinon.stub();
  controller.close();
  assert.ok(controller.navigation.transitionTo.calledOnce);
});
