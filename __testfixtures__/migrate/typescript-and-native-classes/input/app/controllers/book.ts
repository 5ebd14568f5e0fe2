import Controller from '@ember/controller';
import { action, computed, getWithDefault } from '@ember/object';
import { run } from '@ember/runloop';
import { inject as service } from '@ember/service';
import { htmlSafe } from '@ember/string';
import { tryInvoke } from '@ember/utils';
import Ember from 'ember';
import type BasketService from '../services/basket';

export default class BookController extends Controller {
  @service declare basket: BasketService;

  @computed.readOnly('model.id') declare number: string;

  get heading() {
    const title = Ember.Handlebars.Utils.escapeExpression(`<${this.model.title.camelize()}>`);

    return htmlSafe(`<b>${title}</b>`);
  }

  get credits(): string {
    // A null author stays null.
    const author = getWithDefault(this.model, 'author', 'unknown');

    return `${author}, ${getWithDefault(this.model, 'editor', 'unedited')}`;
  }

  @action
  buy(amount: number): void {
    this.basket.count += amount;
    run.next(() => LOG(`bought ${tryInvoke(amount, 'toFixed', [1])}`));
  }

  @action
  leave(): void {
    this.transitionToRoute('index');
  }
}
