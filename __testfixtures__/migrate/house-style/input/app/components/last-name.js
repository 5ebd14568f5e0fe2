import Component from '@ember/component';
import names from 'my-app/utils/names';

export default Component.extend({
    names,

    click() {
        LOG(`${this.get('names.lastObject')} ${this.getWithDefault('title', 'is last')}`);
    }
});
