import Ember from 'ember';

const { Logger } = Ember;

let original;

export function silence() {
  original = Logger.error;
  Logger.error = function () {};
}

export function restore() {
  Logger.error = original;
}

export function quietly(work) {
  const warn = Logger.warn;
  Logger.warn = () => {};
  work();
  Logger.warn = warn;
}
