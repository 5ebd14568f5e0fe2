import { helper } from '@ember/component/helper';

// Makes a function that calls `action` on `target`, whether it is a function or a name.
export default helper(([target, action, ...given]) => (...args) => {
  if (typeof action === 'function') {
    action.call(target, ...given, ...args);
  } else if (target.send) {
    target.send(action, ...given, ...args);
  } else {
    target[action](...given, ...args);
  }
});
