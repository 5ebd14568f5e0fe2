import OrderForm from '../components/order-form';

export default {
  initialize(owner) {
    owner.register('component:large-order', OrderForm.extend({ size: 'large' }));
  },
};
