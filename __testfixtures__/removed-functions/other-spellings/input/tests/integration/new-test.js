import { module, test } from 'qunit';
import { setupRenderingTest } from 'ember-qunit';

module('x-list', function (hooks) {
  setupRenderingTest(hooks);

  test('it lists', function (assert) {
    assert.equal(this.$('li').length, 0);
    assert.equal(this.$().text(), '');
    assert.ok(this.$(window.selector));
  });
});
