import Component from '@ember/component';
import { isEmpty as emberIsEmpty } from '@ember/utils';

const isEmpty = emberIsEmpty;

export default class extends Component {
  <template>{{if (isEmpty @items) "None"}}</template>
}
