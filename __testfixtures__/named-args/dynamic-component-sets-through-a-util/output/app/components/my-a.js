import Component from '@ember/component';
export default Component.extend({ kind: 'my-b', });
