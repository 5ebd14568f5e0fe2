import Classic from '@ember/component';

export default class extends Classic {
  mouseLeave(): void {
    this.set('isVisible', false);
  }
}
