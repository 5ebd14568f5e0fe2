import { hbs } from 'ember-cli-htmlbars';

hbs`{{this.model}}`;
