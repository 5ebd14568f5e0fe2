import j, { jux as lib, container as box, Container } from 'juxscript';
import * as all from 'juxscript';
import { container } from 'another-library';

const { container: make } = require('juxscript').jux;

j.container('a').padding('0');
lib.container('b').padding('0');
box('c').padding('0');
new Container('d').padding('0');
all.jux.container('e').padding('0');
make('f').padding('0');

container('g').gap(1);
lib.button('h').padding('0');
d3.scaleBand().padding(0.1);
const shadowed = (jux) => jux.container('i').gap(1);
const madeElsewhere = (c: Container) => c.gap(1);
