export default { location: 'auto' };
