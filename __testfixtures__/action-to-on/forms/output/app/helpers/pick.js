import { helper } from '@ember/component/helper';
import { get } from '@ember/object';

// Makes a function that calls `handler` with the value at `path` in its first argument.
export default helper(([path, handler]) => (...args) => {
  let values = args.map((arg, index) => (index === 0 ? get(arg, path) : arg));
  return handler(...values);
});
