export default { willSave() {
  return this;
}, hooks: [function () {
  return this;
}], isDefault: (hook) => hook === Ember.K };
