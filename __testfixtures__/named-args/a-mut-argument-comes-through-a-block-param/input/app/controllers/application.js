import Controller from '@ember/controller';

export default Controller.extend({o:(x)=>LOG(x)})
