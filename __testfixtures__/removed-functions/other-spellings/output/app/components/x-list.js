import Component from '@ember/component';
import $ from 'jquery';

export default class extends Component {
  didRender() {
    super.didRender();
    this.list = $(this.element).find('ul');
    const self = this;
    setTimeout(function () {
      self.watch(self.element ? $(self.element) : undefined);
    });
  }
}
