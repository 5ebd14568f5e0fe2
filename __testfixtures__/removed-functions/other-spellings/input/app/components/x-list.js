import Component from '@ember/component';

export default class extends Component {
  didRender() {
    super.didRender();
    this.list = this.$('ul');
    const self = this;
    setTimeout(function () {
      self.watch(self.$());
    });
  }
}
