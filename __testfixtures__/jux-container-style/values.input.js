jux.container('a').padding('1rem');
jux.container('b').justify('between').align('start').wrap().gap('1em');
jux.container('c').wrap(false).align('center').justify('end');
jux.container('d').gap(1).gap(0).wrap(true);
jux.container("e").gap(2);
jux.container('f').align('middle').gap(2);
jux.container('g').padding(16);
jux.container('h').padding('0; color: red');
