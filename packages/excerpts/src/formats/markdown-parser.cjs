// Few runs read Markdown. Only `require` can load a module on first use without making its callers async.
module.exports = () => require('@lezer/markdown').parser;
