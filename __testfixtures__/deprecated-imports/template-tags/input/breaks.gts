import { old } from './format';

export default class Page {
  <template>
    <p>{{this.title}}</p>
  </template>

  title = old();
}
