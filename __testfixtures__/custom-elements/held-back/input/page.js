const tab = document.querySelector('k-tab');
tab.addEventListener('k-shut', go);
export const stop = (other) => other.removeEventListener('k-shut', go);
export const isShut = (other) => other.shut;
