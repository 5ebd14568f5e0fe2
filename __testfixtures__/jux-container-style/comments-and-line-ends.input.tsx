const view = <p />;
jux.container('a')
	// across
	.direction('row') // not down
	.class('x')
	.gap(/* px */ 4);
