import Ember from 'ember';

const { Logger } = Ember;

export function forwarding(work) {
  const original = Logger.info;
  Logger.info = (text) => console.info(`[test] ${text}`);
  work();
  Logger.info = original;
}

export function forGood() {
  Logger.debug = () => {};
}
