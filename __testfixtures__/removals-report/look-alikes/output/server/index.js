module.exports = (db) => db.users.findBy('id', 1);
