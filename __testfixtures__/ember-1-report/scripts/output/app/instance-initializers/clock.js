export function initialize({ container }) {
  container.lookup('clock:main');
}
