import { htmlSafe } from '@ember/template';

export default () => htmlSafe('<b></b>');
