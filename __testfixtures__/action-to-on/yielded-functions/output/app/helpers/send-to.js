import { helper } from '@ember/component/helper';

// Makes a function that sends an action to `target`, from where it may bubble to the routes.
export default helper(([target, action, ...given]) => (...args) => {
  if (typeof action === 'function') {
    action.call(target, ...given, ...args);
  } else if (target.send) {
    target.send(action, ...given, ...args);
  } else {
    target[action](...given, ...args);
  }
});
