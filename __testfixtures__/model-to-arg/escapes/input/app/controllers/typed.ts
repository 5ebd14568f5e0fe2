import Controller from '@ember/controller';

export default class extends Controller {
  declare model: { title: string };
}
