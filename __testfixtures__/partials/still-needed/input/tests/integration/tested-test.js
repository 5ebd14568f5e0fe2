import { render } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';

render(hbs`
  {{partial "tested"}}
`);
