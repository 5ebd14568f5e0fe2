module.exports = function (environment) {
  const ENV = { modulePrefix: 'app', locationType: 'history', width: 'auto' };

  if (environment === 'production') {
    ENV.locationType = process.env.HASH ? 'hash' : 'history';
  }

  return ENV;
};
