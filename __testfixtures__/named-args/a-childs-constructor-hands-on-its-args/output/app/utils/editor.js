export default class {
  constructor(a) {
    this.a = a;
  }
  go() {
    this.a.onClear();
    LOG(String(this.a.item));
  }
}
