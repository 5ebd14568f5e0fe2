/* global COUNTRIES */
import { get } from '@ember/object';
import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';
import $ from 'jquery';
import pages from '../pages/list';
import { emberArray, firstOf } from '../utils/arrays';

const DEFAULTS = { columns: [{ isShown: true }, { isShown: false }] };

export default Route.extend({
  store: service(),

  async model() {
    LOG(emberArray(COUNTRIES).mapBy('code').join());

    LOG(pages.map((page) => get(page, 'title')).join());

    try {
      throw [{ detail: 'Too short' }];
    } catch (errors) {
      LOG(errors.map((error) => get(error, 'detail')).join());
    }

    const options = $.extend(true, {}, DEFAULTS);
    LOG(options.columns.filter((column) => get(column, 'isShown')).length);
    LOG(firstOf($.grep([1, 2], (value) => value > 1)));
    $.when([{ id: 7 }]).done((rows) => LOG(rows.map((row) => get(row, 'id')).join()));

    const $form = $('<form><input name="city" value="Rome"></form>');
    LOG($form.serializeArray().find((item) => get(item, 'name') === 'city').value);
    LOG($form.find('input').toArray().length);

    const orders = await this.store.findAll('order');
    LOG(`order ${orders.find((order) => get(order, 'id') === 1).id}`);
    LOG(`sum ${orders.sumBy('id')}`);
  },
});
