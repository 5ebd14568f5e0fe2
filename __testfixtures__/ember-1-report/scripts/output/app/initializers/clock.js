export function initialize(container) {
  container.lookup('clock:main');
  later(() => container.lookup('clock:main'));
}
