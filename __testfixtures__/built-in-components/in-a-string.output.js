import { hbs } from 'ember-cli-htmlbars';

hbs('<LinkTo @route="home">Home</LinkTo>');
