module.exports = function (environment) {
  const ENV = { modulePrefix: 'app', locationType: 'auto', width: 'auto' };

  if (environment === 'production') {
    ENV.locationType = process.env.HASH ? 'hash' : 'auto';
  }

  return ENV;
};
