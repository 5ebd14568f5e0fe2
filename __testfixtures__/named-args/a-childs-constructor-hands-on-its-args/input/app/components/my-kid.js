import Glimmer from '@glimmer/component';
import { action } from '@ember/object';

import Editor from '../utils/editor';
export default class extends Glimmer {
  constructor(owner, args) {
    super(owner, args);
    this.editor = new Editor(args);
  }
  @action go() {
    this.editor.go();
  }
}
