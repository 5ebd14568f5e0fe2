import { helper } from '@ember/component/helper';

// Makes a listener that keeps the event from bubbling, and then calls `handler`.
export default helper(([handler]) => (event) => {
  event.stopPropagation();
  if (handler) {
    handler(event);
  }
});
