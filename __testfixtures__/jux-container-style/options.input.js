jux.container('a', { direction: 'row', gap: 4 }).render();
jux.container('b', { gap: 4, class: 'x', padding: '0' }).gap(8);
jux.container('c', {
  class: 'x',
  padding: '0',
})
  .render();
jux.container('d', { ...rest, gap: 4 });
jux.container('e', options);
const shared = { gap: 1 };
jux.container('f', shared);
const harmless = { class: 'x' };
jux.container('g', harmless).padding('0');
