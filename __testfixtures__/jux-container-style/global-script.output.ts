jux.container('a').gap(size);
jux.container('b').style('padding: 0;');
