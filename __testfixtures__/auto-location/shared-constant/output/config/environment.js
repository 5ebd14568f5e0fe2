const locationType = 'auto';

module.exports = () => ({ locationType: 'history', width: locationType });
