import Service from '@ember/service';
import config from '../config/environment';

export default Service.extend({
  code: 'nl',

  codeOf(choices, user) {
    return choices[user].locale || config.locale;
  },

  choose(choices, user, code) {
    choices[user].locale = code;
  },
});
