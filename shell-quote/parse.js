module.exports = require('../dist/shell-quote/parse.cjs');
