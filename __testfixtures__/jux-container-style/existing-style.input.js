jux.container('a').style('color: red').padding('0');
jux.container('b').padding('0').style(`color: ${tone};`);
jux.container('c').gap(1).style(css);
jux.container('d').style('a: b').gap(1).style('c: d');
jux.container('e').style('color: red');
