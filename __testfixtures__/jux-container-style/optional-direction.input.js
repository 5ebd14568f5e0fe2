const row = ({ direction }) => jux.container('a', { direction });
