import DS from 'ember-data';

export default DS.Model.extend({ state: DS.attr('string'), sticky: DS.attr('boolean') });
