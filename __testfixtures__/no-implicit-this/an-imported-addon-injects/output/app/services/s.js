import Service from '@ember/service';

export default Service.extend({ v: 1 });
