const columns = [jux.container('a').gap(1)];
columns[0].style('color: red');

const rows = ids.map((id) => jux.container(id));
rows.forEach((row) => row.gap(2));

const byId = new Map();
byId.set('b', jux.container('b').gap(3));
byId.get('b').style('color: red');

export const cells = ids.map((id) => jux.container(id).padding('0'));
