import { helper } from '@ember/component/helper';
export default helper(() => function () { this.set('v','second'); });
