import Route from '@ember/routing/route';
import Auth from 'not-installed';

export default Route.extend(Auth, {});
