module.exports = () => ({ modulePrefix: 'shop' });
