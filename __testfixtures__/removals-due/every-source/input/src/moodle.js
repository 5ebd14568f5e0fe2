define(['core/deprecated'], function (deprecated) {
  deprecated('core/old', { since: '5.2' });
});
