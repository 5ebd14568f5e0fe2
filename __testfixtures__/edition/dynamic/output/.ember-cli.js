const { setEdition } = require('@ember/edition-utils');
if (process.env.OCTANE) setEdition('octane');
