module.exports = require('../dist/shell-quote/quote.cjs');
