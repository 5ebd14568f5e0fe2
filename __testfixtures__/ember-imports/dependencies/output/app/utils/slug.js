import { dasherize } from '@ember/string';
import $ from 'jquery';

export default (selector) => dasherize($(selector).text());
