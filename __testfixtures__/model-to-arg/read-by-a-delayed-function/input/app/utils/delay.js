import { later } from '@ember/runloop';

export default (f) => () => later(f, 30);
