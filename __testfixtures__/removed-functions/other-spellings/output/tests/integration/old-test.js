import { moduleForComponent, test } from 'ember-qunit';
import $ from 'jquery';

moduleForComponent('x-list', { integration: true });

test('it lists', function (assert) {
  assert.equal($('li', this._element).length, 0);
});
