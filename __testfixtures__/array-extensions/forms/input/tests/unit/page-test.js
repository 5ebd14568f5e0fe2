import page from 'shop/tests/pages/posts';

export function titles(server, query) {
  server.schema.posts.findBy(query);
  return page.posts.objectAt(0).tags.mapBy('text').uniq();
}
