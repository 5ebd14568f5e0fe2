import Ember from 'ember';

export default class Panel extends Ember.Component {
  @Ember.computed.alias('a') b!: string;
  owner?: Ember.ApplicationInstance;
  read: typeof Ember.get = (Ember as any).get;

  load(): Ember.RSVP.Promise<void> {
    return Ember.RSVP.resolve();
  }
}
