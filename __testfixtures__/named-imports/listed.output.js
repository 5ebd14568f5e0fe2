import { once, run } from '@ember/runloop';
import Sortable from 'ember-controllers/sortable';

sinon.stub(run, 'later');
run.later(Sortable);
run.next = () => {};
run.queues.push('mine');
run[method]();
once(done);
