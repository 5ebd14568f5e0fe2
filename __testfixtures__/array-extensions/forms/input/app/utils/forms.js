export function chain(users) {
  return users
    .filterBy('isActive') // Guests have no team.
    .mapBy('team')
    .uniq()
    .sortBy('name');
}

export function optional(post, get) {
  post?.authors.mapBy('name').firstObject;
  post?.authors.firstObject.name;
  post.authors?.get('lastObject.name');
  (post.authors || []).addObject(get);
  return post.authors?.findBy('name', get).age;
}

export function once(users, next, item) {
  users.filterBy('id', next());
  users.findBy(/* the slug */ 'id', 1);
  return users.rejectBy('id', item.id);
}

export function watched(owner, later) {
  let shown = [];
  owner.set('shown', shown);
  shown.pushObject(1);

  let filled = [];
  later(() => filled.pushObject(2));
  let built = [];
  owner.rows.forEach((row) => built.pushObject(row));
  return [filled, built];
}

export function borrowed(list, post) {
  post.tags.pushObject(list.notifyPropertyChange('[]'));
  return list.pushObject.bind(list);
}
