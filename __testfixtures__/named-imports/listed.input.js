import { run } from '@ember/runloop';
import Sortable from 'ember-controllers/sortable';

sinon.stub(run, 'later');
run.later(Sortable);
run.next = () => {};
run.queues.push('mine');
run[method]();
run.once(done);
