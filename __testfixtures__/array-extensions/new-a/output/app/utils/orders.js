import { A } from '@ember/array';
import { get } from '@ember/object';

export function ordersOf({ labs, imaging }) {
  const orders = A(labs.map((lab) => get(lab, 'order')));
  orders.addObjects(imaging);
  return orders.length > 0 ? orders : A();
}
