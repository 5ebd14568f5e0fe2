import Mixin from '@ember/object/mixin';AP
  this.route('old');
  this.route('legacy');
  this.route('guarded');
  this.route('about');
  this.route('search');
