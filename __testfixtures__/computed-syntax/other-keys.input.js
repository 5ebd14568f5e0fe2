Ember.computed('{rows.@each,total}', go);
Ember.computed.sort('rows.@each', 'by');
this.addObserver('rows.@each', go);
