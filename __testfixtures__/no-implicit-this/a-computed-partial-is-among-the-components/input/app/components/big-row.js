import Component from '@ember/component';

export default Component.extend({ rows: ['r'], x: 'big', kind: 'row' });
