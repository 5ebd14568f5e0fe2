import { test } from 'qunit';
import sinon from 'sinon';

test('it leaves', function (assert) {
  const route = this.owner.lookup('route:old');
  const stub = sinon.stub(route, 'transitionTo');
  route.beforeModel();
  assert.ok(stub.calledOnce);

  const controller = this.owner.lookup('controller:post');
  controller.transitionToRoute = sinon.stub();
  controller.close();
  assert.ok(controller.transitionToRoute.calledOnce);
});
