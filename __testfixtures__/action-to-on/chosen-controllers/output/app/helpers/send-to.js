import { helper } from '@ember/component/helper';

// Makes a function that sends an action to `target`, from where it may bubble to the routes.
export default helper(([target, name, ...given]) => (...args) => {
  target.send(name, ...given, ...args);
});
