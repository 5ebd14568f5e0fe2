import t from '../templates/o';
export default { initialize(app) { app.register('template:components/my-b', t) } };
