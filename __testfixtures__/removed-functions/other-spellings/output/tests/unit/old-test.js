import { moduleForComponent, test } from 'ember-qunit';
import $ from 'jquery';

moduleForComponent('x-list', { unit: true });

test('it renders on demand', function () {
  this.render();
  $('li', this._element).click();
});
