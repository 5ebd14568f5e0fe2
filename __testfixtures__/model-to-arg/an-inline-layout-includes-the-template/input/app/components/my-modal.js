import Component from '@ember/component';
import { hbs } from 'ember-cli-htmlbars';

export default Component.extend({ model: 'M', layout: hbs`{{partial "post"}}` });
