import Service from '@ember/service';
export default Service.extend({ go() { this.set('model', 'second') } });
