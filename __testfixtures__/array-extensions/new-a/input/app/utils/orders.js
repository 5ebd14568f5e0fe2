import { A } from '@ember/array';

export function ordersOf({ labs, imaging }) {
  const orders = new A(labs.mapBy('order'));
  orders.addObjects(imaging);
  return orders.length > 0 ? orders : new A();
}
