// The CSS for a container's layout. What has no value is left out.
function layoutCss({ direction, gap, defaultWrap, wrap = defaultWrap, align, justify, padding }) {
  const keyword = (value) =>
    String(value)
      .replace(/^(start|end)$/, 'flex-$1')
      .replace(/^(between|around|evenly)$/, 'space-$1');
  const css = [];
  if ([direction, gap, wrap, align, justify].some((value) => value !== undefined)) {
    css.push(`display: flex; flex-direction: ${direction || 'column'};`);
  }
  if (typeof gap === 'number') css.push(`gap: ${gap}px;`);
  else if (gap) css.push(`gap: ${gap};`);
  if (typeof wrap === 'string') css.push(`flex-wrap: ${wrap};`);
  else if (wrap !== undefined) css.push(`flex-wrap: ${wrap ? 'wrap' : 'nowrap'};`);
  if (align) css.push(`align-items: ${keyword(align)};`);
  if (justify) css.push(`justify-content: ${keyword(justify)};`);
  if (typeof padding === 'number') css.push(`padding: ${padding}px;`);
  else if (padding) css.push(`padding: ${padding};`);
  return css.join(' ');
}

jux.container('a').style(layoutCss({ direction: 'column', gap: size }));
jux.container('b').style(`display: flex; flex-direction: column; gap: ${unit * 2}px;`);
jux.container('c').style(layoutCss({ direction: 'column', gap: next() }));
jux.container('d').style(`display: flex; flex-direction: column; align-items: ${top ? 'flex-start' : 'flex-end'};`);
jux.container('e').style(layoutCss({ padding: first(), direction: second() || 'column' }));
jux.container('f').gap(first()).class(second()).padding(third());
