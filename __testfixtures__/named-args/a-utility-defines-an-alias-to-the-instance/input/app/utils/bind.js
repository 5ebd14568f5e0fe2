import { defineProperty } from '@ember/object';
import { alias } from '@ember/object/computed';

export default function (o, path) {
  defineProperty(o, 'value', alias(path));
}
