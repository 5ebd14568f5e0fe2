export const names = (users) => users.mapBy('name');
