import { hbs } from 'ember-cli-htmlbars';

export function stubAvatar(owner) {
  owner.register('template:components/user-avatar', hbs`avatar`);
}
