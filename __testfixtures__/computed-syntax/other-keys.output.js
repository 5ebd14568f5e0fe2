Ember.computed('{rows.[],total}', go);
Ember.computed.sort('rows.@each', 'by');
this.addObserver('rows.@each', go);
