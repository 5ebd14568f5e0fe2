jux.container('a').style('padding: 1rem;');
jux.container('b').style('display: flex; flex-direction: column; gap: 1em; flex-wrap: wrap; align-items: flex-start; justify-content: space-between;');
jux.container('c').style('display: flex; flex-direction: column; flex-wrap: nowrap; align-items: center; justify-content: flex-end;');
jux.container('d').style('display: flex; flex-direction: column; gap: 0px; flex-wrap: wrap;');
jux.container("e").style("display: flex; flex-direction: column; gap: 2px;");
jux.container('f').align('middle').gap(2);
jux.container('g').padding(16);
jux.container('h').padding('0; color: red');
