import Ember from 'ember';

const { dasherize, htmlSafe } = Ember.String;
const { Handlebars } = Ember;

export default Ember.Helper.helper(([text]) => {
  const samples = ['<&>"\'`=', null, undefined, 0, false, ['<'], htmlSafe('<i>')];
  LOG(samples.map((sample) => Handlebars.Utils.escapeExpression(sample)).join());
  return htmlSafe(`<b>${dasherize.call(Ember, text)}</b>`);
});
