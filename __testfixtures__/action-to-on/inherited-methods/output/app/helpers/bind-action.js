import { helper } from '@ember/component/helper';

// Binds a function, or the action of that name, to `target`.
export default helper(([target, action, ...given]) => (...args) => {
  let handler = typeof action === 'string' ? target.actions[action] : action;
  return handler.call(target, ...given, ...args);
});
