import { module, test } from 'qunit';
import { setupRenderingTest } from 'ember-qunit';
import $ from 'jquery';

const textOf = (context) => $('b', context.element).text();

module('price-tag', function (hooks) {
  setupRenderingTest(hooks);

  test('it is empty before it renders', function (assert) {
    assert.equal(textOf(this), '');
  });
});
