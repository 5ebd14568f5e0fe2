import Component from '@ember/component';
class A extends Component {}
const p = A.prototype;
p.title = 'd';
export default A;
