module.exports = () => ({ locationType: 'auto' });
