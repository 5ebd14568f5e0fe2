export default (c) => c.set('text', 'second');
