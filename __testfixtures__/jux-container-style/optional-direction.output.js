const row = ({ direction }) => jux.container('a').style(`display: flex; flex-direction: ${direction ?? 'column'};`);
