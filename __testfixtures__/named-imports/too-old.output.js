import { run } from '@ember/runloop';

run.cancelTimers();
