import { service as injectService } from '@ember/service';

export const services = ['a', 'b'].map((service) => injectService(service));
