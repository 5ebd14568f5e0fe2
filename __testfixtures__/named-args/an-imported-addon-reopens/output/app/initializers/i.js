import Component from '@ember/component';
import x from 'pt/ext';

export default {
  initialize() {
    x(Component);
  },
};
