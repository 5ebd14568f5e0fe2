import type Application from '@ember/application';

export function initialize(application: Application): void {
  application.inject('route', 'store', 'service:store');
}

export default { name: 'store', initialize };
