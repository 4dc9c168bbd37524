module.exports = require('../dist/shell-quote/index.cjs');
