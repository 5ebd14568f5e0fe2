export default JSONSerializer.extend({
  keys() {
    return Object.keys(this.attrs);
  },
});
