import Mixin from '@ember/object/mixin';AP
  this.route('list');
  this.route('search');
