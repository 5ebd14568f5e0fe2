import Component from '@ember/component';
import layout from '../templates/components/x-own';

export default Component.extend({ layout });
