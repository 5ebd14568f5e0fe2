/* global COUNTRIES */
import Route from '@ember/routing/route';
import { inject as service } from '@ember/service';
import $ from 'jquery';
import pages from '../pages/list';

const DEFAULTS = { columns: [{ isShown: true }, { isShown: false }] };

export default Route.extend({
  store: service(),

  async model() {
    LOG(COUNTRIES.mapBy('code').join());

    LOG(pages.mapBy('title').join());

    try {
      throw [{ detail: 'Too short' }];
    } catch (errors) {
      LOG(errors.mapBy('detail').join());
    }

    const options = $.extend(true, {}, DEFAULTS);
    LOG(options.columns.filterBy('isShown').length);
    LOG($.grep([1, 2], (value) => value > 1).get('firstObject'));
    $.when([{ id: 7 }]).done((rows) => LOG(rows.mapBy('id').join()));

    const $form = $('<form><input name="city" value="Rome"></form>');
    LOG($form.serializeArray().findBy('name', 'city').value);
    LOG($form.find('input').toArray().length);

    const orders = await this.store.findAll('order');
    LOG(`order ${orders.findBy('id', 1).id}`);
    LOG(`sum ${orders.sumBy('id')}`);
  },
});
