import { render } from '@ember/test-helpers';
import { hbs } from 'ember-cli-htmlbars';
import { test } from 'qunit';

test('it saves', async function (assert) {
  this.actions = {};
  this.actions.save = () => assert.step('save');
  this.set('close', () => assert.step('close'));
  this.set('count', function () {
    this.set('counted', true);
  });
  await render(hbs`<XCard @save={{action "save"}} @close={{action this.close}} />`);
  await render(hbs`<XCard @count={{action this.count}} />`);
});
