import j, { jux as lib, container as box, Container } from 'juxscript';
import * as all from 'juxscript';
import { container } from 'another-library';

const { container: make } = require('juxscript').jux;

j.container('a').style('padding: 0;');
lib.container('b').style('padding: 0;');
box('c').style('padding: 0;');
new Container('d').style('padding: 0;');
all.jux.container('e').style('padding: 0;');
make('f').style('padding: 0;');

container('g').gap(1);
lib.button('h').padding('0');
d3.scaleBand().padding(0.1);
const shadowed = (jux) => jux.container('i').gap(1);
const madeElsewhere = (c: Container) => c.gap(1);
