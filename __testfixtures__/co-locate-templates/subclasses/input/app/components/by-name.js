import Component from '@ember/component';

export default Component.extend({
  layoutName: 'components/by-name',
  tagName: 'b',
});
