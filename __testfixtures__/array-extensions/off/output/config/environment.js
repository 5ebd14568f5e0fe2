module.exports = () => ({ EmberENV: { EXTEND_PROTOTYPES: { Array: false } } });
