jux.container('a').style('padding: 0; color: red');
jux.container('b').style(`padding: 0; color: ${tone};`);
jux.container('c').gap(1).style(css);
jux.container('d').style('a: b').gap(1).style('c: d');
jux.container('e').style('color: red');
