import Mixin from '@ember/object/mixin';

export default Mixin.create({controllerName:'post'})
