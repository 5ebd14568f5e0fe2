module.exports = () => ({ EmberENV: { _APPLICATION_TEMPLATE_WRAPPER: true } });
