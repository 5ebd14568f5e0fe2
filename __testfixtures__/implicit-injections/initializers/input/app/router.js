import Mixin from '@ember/object/mixin';AP
  this.route('about');
  this.route('plain');
