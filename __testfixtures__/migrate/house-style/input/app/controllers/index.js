import Controller from '@ember/controller';
import names from '../utils/names';
import {computed} from '@ember/object';
import {isBlank} from '@ember/utils';
import {run} from '@ember/runloop';

export default Controller.extend({
    names,

    first: computed('names.[]', function () {
        return this.get('names.firstObject');
    }),

    actions: {
        // These two are for the list,
        // and stand apart.

        /*
         * Adds a name.
         */
        add(name) {
            if (!isBlank(name)) {
                run.join(() => this.names.pushObject(name));
            }
        },

        // Logs what happened.
        note(action) {
            LOG(action);
        }
    }
});
