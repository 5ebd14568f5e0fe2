import { hbs } from 'ember-cli-htmlbars';

@tagName('')
export default class Card<T> extends Base<T> {
  @tracked size?: number;
  layout = hbs`{{size}}`;
}
