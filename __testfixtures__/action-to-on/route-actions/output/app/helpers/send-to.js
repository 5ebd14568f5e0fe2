import { helper } from '@ember/component/helper';

// Makes a listener that sends an action to `target` without the event. It may bubble to routes.
export default helper(([target, name, ...given]) => (...args) => {
  target.send(name, ...given, ...args.slice(0, -1));
});
