import Component from '@glimmer/component';
import { VERSION } from './version';

const greeting: string = 'héllo 😀';
export const Footer = <template>{{VERSION}} {{greeting}}</template>;

export default class Card extends Component {
  title = 'a';
  <template>😀 {{title}} {{VERSION}} {{nowhere}}</template>
}
