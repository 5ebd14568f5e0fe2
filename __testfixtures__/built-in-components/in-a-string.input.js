import { hbs } from 'ember-cli-htmlbars';

hbs('{{link-to \'Home\' "home"}}');
