import Model, { hasMany } from '@ember-data/model';

export default class Post extends Model {
  @hasMany('tag') tags;
  notes: string[] = [];

  note(text: string, ...others: string[]) {
    this.tags.removeObjects(this.tags.filterBy('isNew'));
    this.notes.pushObject(text);
    return others.objectAt(0) ?? this.notes.firstObject!.trim();
  }
}
