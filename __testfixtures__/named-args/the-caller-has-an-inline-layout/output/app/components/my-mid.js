import Component from '@ember/component';
import { tracked } from '@glimmer/tracking';
import { action } from '@ember/object';
import { hbs } from 'ember-cli-htmlbars';

export default class extends Component {
  layout = hbs`<MyRow @v={{this.v}} /><b {{on "click" this.go}}></b>`;
  @tracked v = 'a';
  @action go() {
    this.v = 'a';
  }
}
