jux.container('a').padding('it\'s \\ `${x}`');
jux.container('b').direction(way).padding('\\ `${x}`');
