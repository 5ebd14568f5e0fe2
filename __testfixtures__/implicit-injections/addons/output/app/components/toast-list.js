import Component from '@ember/component';
import { inject as service } from '@ember/service';

export default class ToastListComponent extends Component {
  @service toast;
}
