import { helper } from '@ember/component/helper';

// Makes a listener that prevents the browser's default, and then calls `handler`.
export default helper(([handler]) => (event) => {
  event.preventDefault();
  if (handler) {
    handler(event);
  }
});
