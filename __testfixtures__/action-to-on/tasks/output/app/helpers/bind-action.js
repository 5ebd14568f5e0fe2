import { helper } from '@ember/component/helper';

// Binds a function, or the action of that name, to `target`. A task is performed.
export default helper(([target, action, ...given]) => (...args) => {
  let handler = typeof action === 'string' ? target.actions[action] : action;
  let values = [...given, ...args];
  return typeof handler === 'function' ? handler.apply(target, values) : handler.perform(...values);
});
