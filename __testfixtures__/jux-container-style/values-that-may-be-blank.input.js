import { jux } from 'juxscript';

export const list = ({ wrap }) => jux.container('a', { wrap });
export const tags = (props) => jux.container('b').wrap(props.wrap);
export const card = (pad = 16) => jux.container('c').padding(pad).style('color: red');
export const bar = (isRow) => jux.container('d').direction(isRow && 'row');
export const grid = (a, b) => jux.container('e').direction('row').gap(a + b);
export const menu = (wide) => jux.container('f').gap(wide ? 8 : undefined);

const pad = 16;
jux.container('g').padding(pad);
jux.container('h').gap(next()).gap(8);
jux.container('i').wrap(undefined);
