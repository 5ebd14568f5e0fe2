const { ContentCard: Card } = require('kit');
