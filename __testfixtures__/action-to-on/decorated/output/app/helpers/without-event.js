import { helper } from '@ember/component/helper';

// Makes a listener that calls `handler` with no arguments.
export default helper(([handler]) => () => {
  handler();
});
