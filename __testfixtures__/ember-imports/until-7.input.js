import Ember from 'ember';

const { Logger, get } = Ember;

export default (post) => Logger.info(get(post, 'id'));
