import { hbs } from 'ember-cli-htmlbars';

export const make = (name) => hbs(`{{${name}}}`);
