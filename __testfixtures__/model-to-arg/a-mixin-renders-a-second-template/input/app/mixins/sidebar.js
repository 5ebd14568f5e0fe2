import Mixin from '@ember/object/mixin';

export default Mixin.create({
  renderTemplate() {
    this._super(...arguments);
    this.render('sidebar', { into: 'post', outlet: 'side' });
  },
});
