import setup from 'pt/setup';

export default {
  initialize(a) {
    setup(a);
  },
};
