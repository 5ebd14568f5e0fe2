'use strict';

const { setEdition } = require('@ember/edition-utils');

setEdition('octane');

module.exports = { disableAnalytics: true };
