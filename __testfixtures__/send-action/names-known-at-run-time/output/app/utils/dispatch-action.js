// Runs an action that is either a function or a name. A name is sent to `target`.
export default function dispatchAction(target, action, ...args) {
  if (typeof action === 'function') {
    action(...args);
  } else if (action && target && target.send) {
    target.send(action, ...args);
  } else if (action && target) {
    target[action](...args);
  }
}
