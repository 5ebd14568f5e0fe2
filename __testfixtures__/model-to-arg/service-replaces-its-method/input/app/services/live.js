import Service from '@ember/service';
export default Service.extend({ watch(c) {}, init() { this._super(); this.watch = (c) => c.set('model', 'second'); } });
