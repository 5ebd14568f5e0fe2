import Component from '@ember/component';

class Row extends Component {
  static y = (this.prototype.x = 'own');
}
export default Row;
