import Route from '@ember/routing/route';

export default class extends Route {
  model(params) {
    return { title: 'Users' };
  }
}
