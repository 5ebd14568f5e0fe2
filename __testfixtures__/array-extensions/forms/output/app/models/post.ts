import Model, { hasMany } from '@ember-data/model';
import { A } from '@ember/array';
import { firstOf } from 'shop/utils/arrays';

export default class Post extends Model {
  @hasMany('tag') tags;
  notes: string[] = [];

  note(text: string, ...others: string[]) {
    this.tags.removeObjects(this.tags.filterBy('isNew'));
    A(this.notes).pushObject(text);
    return others[0] ?? firstOf(this.notes)!.trim();
  }
}
