import EmberObject from '@ember/object';

export default class Post extends EmberObject {
  static find(id) {
    return this.create({ title: `post ${id}` });
  }
}
