export default async function (c) { await c.router.transitionTo('users.list'); c.onDone(); }
