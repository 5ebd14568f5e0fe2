import { A } from '@ember/array';
import { get, get as emberGet } from '@ember/object';
import { compare } from '@ember/utils';
import { emberArray, firstOf, lastOf } from 'shop/utils/arrays';

export function chain(users) {
  return A(
    users
      .filter((user) => get(user, 'isActive')) // Guests have no team.
      .map((user) => get(user, 'team'))
  ).uniq()
    .sort((a, b) => compare(get(a, 'name'), get(b, 'name')));
}

export function optional(post, get) {
  firstOf(post?.authors.map((author) => emberGet(author, 'name')));
  emberArray(post?.authors)?.firstObject.name;
  lastOf(post.authors, 'name');
  A(post.authors || []).addObject(get);
  return post.authors?.find((author) => emberGet(author, 'name') === get).age;
}

export function once(users, next, item) {
  A(users).filterBy('id', next());
  A(users).findBy(/* the slug */ 'id', 1);
  return users.filter((user) => get(user, 'id') !== item.id);
}

export function watched(owner, later) {
  let shown = [];
  owner.set('shown', shown);
  A(shown).pushObject(1);

  let filled = [];
  later(() => A(filled).pushObject(2));
  let built = [];
  owner.rows.forEach((row) => built.push(row));
  return [filled, built];
}

export function borrowed(list, post) {
  emberArray(post.tags).pushObject(emberArray(list).notifyPropertyChange('[]'));
  return emberArray(list).pushObject.bind(list);
}
