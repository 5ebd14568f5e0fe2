import { render } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';

render(hbs`
  <p>
    \`Tested\`
  </p>
`);
