import { jux } from 'juxscript';

// The CSS for a container's layout. What has no value is left out.
function layoutCss({ direction, gap, defaultWrap, wrap = defaultWrap, padding }) {
  const css = [];
  if ([direction, gap, wrap].some((value) => value !== undefined)) {
    css.push(`display: flex; flex-direction: ${direction || 'column'};`);
  }
  if (typeof gap === 'number') css.push(`gap: ${gap}px;`);
  else if (gap) css.push(`gap: ${gap};`);
  if (typeof wrap === 'string') css.push(`flex-wrap: ${wrap};`);
  else if (wrap !== undefined) css.push(`flex-wrap: ${wrap ? 'wrap' : 'nowrap'};`);
  if (typeof padding === 'number') css.push(`padding: ${padding}px;`);
  else if (padding) css.push(`padding: ${padding};`);
  return css.join(' ');
}

export const list = ({ wrap }) => jux.container('a').style(layoutCss({ wrap }));
export const tags = (props) => jux.container('b').style(layoutCss({ wrap: props.wrap, defaultWrap: true }));
export const card = (pad = 16) => jux.container('c').style(`${layoutCss({ padding: pad })} color: red`);
export const bar = (isRow) => jux.container('d').style(`display: flex; flex-direction: ${isRow ? 'row' : 'column'};`);
export const grid = (a, b) => jux.container('e').style(layoutCss({ direction: 'row', gap: a + b }));
export const menu = (wide) => jux.container('f').style(layoutCss({ direction: 'column', gap: wide ? 8 : undefined }));

const pad = 16;
jux.container('g').padding(pad);
jux.container('h').gap(next()).gap(8);
jux.container('i').style('display: flex; flex-direction: column; flex-wrap: wrap;');
