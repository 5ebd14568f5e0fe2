const locationType = 'auto';

module.exports = () => ({ locationType, width: locationType });
