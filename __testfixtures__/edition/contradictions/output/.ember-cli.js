const { setEdition } = require('@ember/edition-utils');
setEdition('classic');
