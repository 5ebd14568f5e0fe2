import Service from '@ember/service';

export default Service.extend({ find: (type, id) => `${type} ${id}` });
