'use strict';

module.exports = function (environment) {
  return {
    modulePrefix: 'corner-shop',
    environment,
    rootURL: '/',
    locationType: 'auto',
    APP: {},
  };
};
