import page from 'shop/tests/pages/posts';
import { emberArray } from 'shop/utils/arrays';

export function titles(server, query) {
  server.schema.posts.findBy(query);
  return emberArray(page.posts.objectAt(0).tags.mapBy('text')).uniq();
}
