module.exports = () => ({ keys: typeof Ember });
