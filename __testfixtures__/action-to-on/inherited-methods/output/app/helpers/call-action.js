import { helper } from '@ember/component/helper';

// Makes a listener that calls `action`, a function or a name, on `target` without the event.
export default helper(([target, action, ...given]) => (...args) => {
  let values = [...given, ...args.slice(0, -1)];
  if (typeof action === 'function') {
    action.call(target, ...values);
  } else if (target.send) {
    target.send(action, ...values);
  } else {
    target[action](...values);
  }
});
