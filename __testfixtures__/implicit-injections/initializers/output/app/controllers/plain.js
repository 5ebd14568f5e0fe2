import Controller from '@ember/controller';
import { service } from '@ember/service';

export default class PlainController extends Controller {
  @service('current-session') session;
}
