import Controller from '@ember/controller';
import { action } from '@ember/object';
import { readOnly } from '@ember/object/computed';
import type RouterService from '@ember/routing/router-service';
import { next } from '@ember/runloop';
import { service } from '@ember/service';
import { camelize } from '@ember/string';
import { htmlSafe } from '@ember/template';
import type BasketService from '../services/basket';
import escapeExpression from '../utils/escape-expression';
import getOrDefault from '../utils/get-or-default';
import invokeIfPresent from '../utils/invoke-if-present';

export default class BookController extends Controller {
  @service declare basket: BasketService;
  @service declare router: RouterService;

  @readOnly('model.id') declare number: string;

  get heading() {
    const title = escapeExpression(`<${camelize(this.model.title)}>`);

    return htmlSafe(`<b>${title}</b>`);
  }

  get credits(): string {
    // A null author stays null.
    const author = getOrDefault(this.model, 'author', 'unknown');

    return `${author}, ${getOrDefault(this.model, 'editor', 'unedited')}`;
  }

  @action
  buy(amount: number): void {
    this.basket.count += amount;
    next(() => LOG(`bought ${invokeIfPresent(amount, 'toFixed', [1])}`));
  }

  @action
  leave(): void {
    this.router.transitionTo('index');
  }
}
