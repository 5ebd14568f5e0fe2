jux.container('a').style('display: flex; flex-direction: row; gap: 4px;').render();
jux.container('b', { class: 'x' }).style('display: flex; flex-direction: column; gap: 8px; padding: 0;');
jux.container('c', {
  class: 'x',
})
  .style('padding: 0;')
  .render();
jux.container('d', { ...rest, gap: 4 });
jux.container('e', options);
const shared = { gap: 1 };
jux.container('f', shared);
const harmless = { class: 'x' };
jux.container('g', harmless).style('padding: 0;');
