import { htmlSafe } from '@ember/template';

export default (s) => htmlSafe(s);
