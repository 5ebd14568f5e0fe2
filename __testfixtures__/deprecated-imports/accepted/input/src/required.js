const { Card } = require('kit');
