import Ember from 'ember';

const { isEmpty, Component } = Ember;

export default class extends Component {
  <template>{{if (isEmpty @items) "None"}}</template>
}
