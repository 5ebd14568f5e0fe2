import Service from '@ember/service';

const RouterMock = Service.extend({
  currentRouteName: 'cart',
});

const test = (name, body) => body();

// As in sinon, only a method that exists can be stubbed.
function stub(object, name) {
  if (!object[name]) throw new Error(`There is no ${name}.`);
  object[name] = (route) => LOG(`asked for ${route}`);
}

export default function checkCart(owner) {
  test('it proceeds', function () {
    owner.unregister('service:router');
    owner.register('service:router', RouterMock);
    const controller = owner.lookup('controller:cart');
    stub(controller, 'transitionToRoute');
    controller.proceed();
  });
}
