import Mixin from '@ember/object/mixin';

export default Mixin.create({ 'first-name': '' });
