import Component from '@ember/component';
import names from 'my-app/utils/names';
import getOrDefault from 'my-app/utils/get-or-default';
import { lastOf } from 'my-app/utils/arrays';

export default Component.extend({
    names,

    click() {
        LOG(`${lastOf(this.get('names'))} ${getOrDefault(this, 'title', 'is last')}`);
    }
});
