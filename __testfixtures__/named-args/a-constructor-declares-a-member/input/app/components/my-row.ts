import Component from '@ember/component';

export default class extends Component {
  constructor(
    p: any,
    public n = 5,
  ) {
    super(p);
  }
}
