import Controller from '@ember/controller';
import { A } from '@ember/array';
import { get } from '@ember/object';

const KNOWN_USER_ROLES = [{ name: 'b' }, { name: 'a' }, { name: 'b' }];

export default Controller.extend({
  init() {
    this._super(...arguments);
    this.availableTimezones = [{ name: 'z', hour: 2 }, { name: 'y', hour: 1 }];
    const names = [...new Set(KNOWN_USER_ROLES.map((role) => get(role, 'name')))]
      .sort();
    const zones = A(this.availableTimezones.filter((zone) => zone.hour))
      .sortBy('hour', 'name')
      .reverse();
    LOG(`${names} ${zones[0].name} ${this.availableTimezones.find((item) => get(item, 'hour') === 1).name}`);
  },
});

export function widths(allSubscriptions, destinationElementId) {
  const short = allSubscriptions.find((subscription) => get(subscription, 'id') === 1);
  const renamed = allSubscriptions.find((item) => get(item, 'element') === destinationElementId);
  const subscriptionOfThisCard = allSubscriptions.find(
    (subscription) => get(subscription, 'destinationElementId') === destinationElementId
  );
  return [short, renamed, subscriptionOfThisCard];
}
