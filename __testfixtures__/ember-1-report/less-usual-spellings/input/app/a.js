const { EnumerableUtils: { map } } = Ember;
const watch = function () {}.observesImmediately('x');
