const a = jux.container('a');
const side = '1rem';
a.style(`display: flex; flex-direction: column; gap: 8px; padding: ${side};`);
a.render('#app');

const b = jux.container('b').gap(8);
if (wide) b.direction('row');

const c = jux.container('c');
button.on('click', () => c.gap(2));

const d = jux.container('d').gap(1).render('#app');
d.padding('0');

const e = jux.container('e').gap(1).sync('direction', state);

const make = () => jux.container('f').gap(1);
make().padding('0');

function early() {
  const g = jux.container('g');
  if (done) return;
  g.gap(1);
}
