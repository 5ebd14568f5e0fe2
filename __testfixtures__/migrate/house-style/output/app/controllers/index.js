import Controller from '@ember/controller';
import names from '../utils/names';
import {A} from '@ember/array';
import {action as emberAction, computed} from '@ember/object';
import {firstOf} from '../utils/arrays';
import {isBlank} from '@ember/utils';
import {join} from '@ember/runloop';

export default Controller.extend({
    names,

    first: computed('names.[]', function () {
        return firstOf(this.get('names'));
    }),

    // These two are for the list,
    // and stand apart.

    /*
     * Adds a name.
     */
    add: emberAction(function (name, event) {
        event.preventDefault();
        if (!isBlank(name)) {
            join(() => A(this.names).pushObject(name));
        }
    }),

    // Logs what happened.
    note: emberAction(function (action) {
        LOG(action);
    })
});
