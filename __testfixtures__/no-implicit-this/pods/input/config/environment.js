module.exports = () => ({ modulePrefix: 'shop', podModulePrefix: 'shop/features' });
