import Service from '@ember/service';

const DEFAULTS = { title: 'the-long-road', author: null };

export default class StoreService extends Service {
  find(type: string, id: string): object {
    return Object.assign({}, DEFAULTS, { type, id });
  }
}
