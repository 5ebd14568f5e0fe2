jux.container('a').style(`display: flex; flex-direction: column; gap: ${typeof size === 'number' ? size + 'px' : size};`);
jux.container('b').style(`display: flex; flex-direction: column; gap: ${unit * 2}px;`);
jux.container('c').style(`display: flex; flex-direction: column; gap: ${((gap) => typeof gap === 'number' ? gap + 'px' : gap)(next())};`);
jux.container('d').style(`display: flex; flex-direction: column; align-items: ${top ? 'flex-start' : 'flex-end'};`);
jux.container('e').style(((padding, direction) => `display: flex; flex-direction: ${direction}; padding: ${padding};`)(first(), second()));
jux.container('f').gap(first()).class(second()).padding(third());
