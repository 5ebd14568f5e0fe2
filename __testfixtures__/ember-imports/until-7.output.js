import Ember from 'ember';

const { get } = Ember;

export default (post) => console.info(get(post, 'id'));
