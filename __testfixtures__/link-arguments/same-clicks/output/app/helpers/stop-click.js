import { helper } from '@ember/component/helper';

// Keeps a plain click on a link from reaching the elements around it.
export default helper(() => (event) => {
  let isModified = event.shiftKey || event.metaKey || event.altKey || event.ctrlKey;
  if (!isModified && !event.button) {
    event.stopPropagation();
  }
});
