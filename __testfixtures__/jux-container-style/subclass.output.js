import { Container } from 'juxscript';

class Row extends Container {
  constructor() {
    super('a', { gap: 3 });
  }
}
new Row().padding('1px');
