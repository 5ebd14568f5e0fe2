/* global Ember */
export default Ember.Object.extend({ id: Ember.uuid(), meta: Em.meta });
