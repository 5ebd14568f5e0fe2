import { hbs } from 'ember-cli-htmlbars';

test('a', async function () {
  this.owner.register('helper:stub', Stub);
  await render(hbs`{{stub}} {{value}}`);
});
