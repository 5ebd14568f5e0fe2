import Component from '@ember/component';
import { getOwner } from '@ember/application';
export default Component.extend({ classNames: ['p'], click() { Object.values(getOwner(this).lookup('-view-registry:main')).forEach((v) => v.set('title', 'second')) } });
