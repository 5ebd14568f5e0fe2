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

function setHandlers(context, { pick = function () {}, mark = () => {} } = {}) {
  context.set('pick', pick);
  context.set('mark', mark);
}

test('it picks', async function (assert) {
  function onOpen() {
    assert.step('open');
  }
  this.setProperties({ onOpen });
  setHandlers(this);
  setHandlers(this, {
    mark() {
      this.set('marked', true);
    },
  });
  await render(hbs`<XCard @open={{action this.onOpen}} @pick={{action this.pick 1}} />`);
  await render(hbs`<XCard @mark={{action this.mark}} />`);
});
