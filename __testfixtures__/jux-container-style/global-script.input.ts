jux.container('a').gap(size);
jux.container('b').padding('0');
