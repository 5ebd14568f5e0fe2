const { K } = Ember;

export default { willSave: K, hooks: [Ember.K], isDefault: (hook) => hook === Ember.K };
