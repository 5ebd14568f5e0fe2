import Mixin from '@ember/object/mixin';

export default Mixin.create({ size: 1 });
