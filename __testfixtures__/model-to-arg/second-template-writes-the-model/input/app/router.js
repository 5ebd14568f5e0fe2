import Router from '@ember/routing/router';
const R = Router.extend({});
R.map(function () { this.route('a', function () { this.route('b'); }); });
export default R;
