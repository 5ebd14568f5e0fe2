import { module, test } from 'qunit';
import { setupRenderingTest } from 'ember-qunit';
import $ from 'jquery';

module('x-list', function (hooks) {
  setupRenderingTest(hooks);

  test('it lists', function (assert) {
    assert.equal($('li', this.element).length, 0);
    assert.equal($(this.element).text(), '');
    assert.ok($(window.selector || this.element, this.element));
  });
});
