const view = <p />;
jux.container('a')
	// across
	// not down
	.class('x')
	.style(/* px */ 'display: flex; flex-direction: row; gap: 4px;');
