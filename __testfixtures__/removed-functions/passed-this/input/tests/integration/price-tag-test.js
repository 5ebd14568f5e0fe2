import { module, test } from 'qunit';
import { setupRenderingTest } from 'ember-qunit';

const textOf = (context) => context.$('b').text();

module('price-tag', function (hooks) {
  setupRenderingTest(hooks);

  test('it is empty before it renders', function (assert) {
    assert.equal(textOf(this), '');
  });
});
