import Component from '@glimmer/component';

export default class UiButton extends Component {
  ripple = () => LOG('ripple');
}
