import { helper } from '@ember/component/helper';

export default helper((steps) => () => steps.forEach((step) => step()));
