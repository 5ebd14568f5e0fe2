import Component from '@ember/component';
import layout from '../templates/components/shared-look';

export default Component.extend({ layout });
