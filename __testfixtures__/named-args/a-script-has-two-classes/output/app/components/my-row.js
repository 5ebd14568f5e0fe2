import Component from '@ember/component';
import { hbs } from 'ember-cli-htmlbars';

const Inner = Component.extend({ n: 5, layout: hbs`{{this.n}}` });
export default Component.extend({ Inner, layout: hbs`<this.Inner />` });
