import Route from '@ember/routing/route';

import M from '../../mixins/m';export default Route.extend(M,{ model(){return {id:2}} });
