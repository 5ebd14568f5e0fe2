import Component from '@ember/component';
import { hbs } from 'ember-cli-htmlbars';

export default Component.extend({
  layout: hbs`{{attrs.title}}`,
  click() {
    this.attrs.onPick(this.get('attrs.id'));
  },
});
