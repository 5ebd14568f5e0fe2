import { helper } from '@ember/component/helper';

export default helper(() => 'helper');
