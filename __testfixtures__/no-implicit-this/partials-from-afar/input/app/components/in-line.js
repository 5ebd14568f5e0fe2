import { hbs } from 'ember-cli-htmlbars';

export default Component.extend({ layout: hbs`{{#let 1 as |q|}}{{partial "cell"}}{{/let}}` });
