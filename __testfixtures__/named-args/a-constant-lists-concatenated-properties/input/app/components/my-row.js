import Component from '@ember/component';

const LIST = ['x'];
export default Component.extend({ concatenatedProperties: LIST });
