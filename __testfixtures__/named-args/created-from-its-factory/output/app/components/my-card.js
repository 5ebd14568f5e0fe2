import Component from '@ember/component';
import layout from '../templates/components/my-card';
export default Component.extend({ layout });
