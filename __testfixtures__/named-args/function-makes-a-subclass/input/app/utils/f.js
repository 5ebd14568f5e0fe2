export default (B) => B.extend({ title: 'd' });
