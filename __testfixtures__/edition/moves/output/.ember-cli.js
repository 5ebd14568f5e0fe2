'use strict';

module.exports = { disableAnalytics: true };
