import Ember from 'ember';

const { dasherize, htmlSafe } = Ember.String;

export default Ember.Helper.helper(([text]) => htmlSafe(`<b>${dasherize(text)}</b>`));
