export function initialize(application) {
  ['route', 'controller', 'component'].forEach((type) => {
    application.inject(type, 'session', 'service:current-session');
  });
}

export default { name: 'session', initialize };
