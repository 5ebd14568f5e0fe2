import { run } from '@ember/runloop';

export default (app) => run(app, 'destroy');
