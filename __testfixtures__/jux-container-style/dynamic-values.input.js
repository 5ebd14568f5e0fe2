jux.container('a').gap(size);
jux.container('b').gap(unit * 2);
jux.container('c').gap(next());
jux.container('d').align(top ? 'start' : 'end');
jux.container('e').padding(first()).direction(second());
jux.container('f').gap(first()).class(second()).padding(third());
