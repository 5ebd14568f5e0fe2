import Controller from '@ember/controller';

const KNOWN_USER_ROLES = [{ name: 'b' }, { name: 'a' }, { name: 'b' }];

export default Controller.extend({
  init() {
    this._super(...arguments);
    this.availableTimezones = [{ name: 'z', hour: 2 }, { name: 'y', hour: 1 }];
    const names = KNOWN_USER_ROLES
      .mapBy('name')
      .uniq()
      .sort();
    const zones = this.availableTimezones
      .filter((zone) => zone.hour)
      .sortBy('hour', 'name')
      .reverse();
    LOG(`${names} ${zones[0].name} ${this.availableTimezones.findBy('hour', 1).name}`);
  },
});

export function widths(allSubscriptions, destinationElementId) {
  const short = allSubscriptions.findBy('id', 1);
  const renamed = allSubscriptions.findBy('element', destinationElementId);
  const subscriptionOfThisCard = allSubscriptions.findBy('destinationElementId', destinationElementId);
  return [short, renamed, subscriptionOfThisCard];
}
