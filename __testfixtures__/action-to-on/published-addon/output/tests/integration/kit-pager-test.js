import { moduleForComponent, test } from 'ember-qunit';
import hbs from 'htmlbars-inline-precompile';

moduleForComponent('kit-pager', { integration: true });

test('it turns', function (assert) {
  this.on('turn', () => assert.ok(true));
  this.render(hbs`{{kit-pager onTurn=(fn this.send "turn")}}`);
});
