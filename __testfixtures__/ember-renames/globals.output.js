Object.keys(a);
Object.create(null);
Other.keys(a);
