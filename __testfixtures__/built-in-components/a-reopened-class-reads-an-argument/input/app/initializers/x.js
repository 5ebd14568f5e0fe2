import TextField from '@ember/component/text-field';
TextField.reopen({
  placeholder: 'dflt',
  classNameBindings: ['name'],
  didInsertElement() {
    LOG(String(this.title));
  },
});
export default { name: 'x', initialize() {} };
