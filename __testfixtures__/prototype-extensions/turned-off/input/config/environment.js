module.exports = () => ({ EmberENV: { EXTEND_PROTOTYPES: { String: false } } });
