import Controller from '@ember/controller';

export default Controller.extend({ actions: { saved(post) { LOG(post.title); } } });
