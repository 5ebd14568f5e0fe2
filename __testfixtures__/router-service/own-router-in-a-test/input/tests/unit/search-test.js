import Service from '@ember/service';
import { test } from 'qunit';
import sinon from 'sinon';

test('it registers its router after the stub', function (assert) {
  const controller = this.owner.lookup('controller:search');
  const stub = sinon.stub(controller, 'transitionToRoute');
  this.owner.register('service:router', class extends Service {});
  controller.proceed();
  assert.ok(stub.calledOnce);
});
