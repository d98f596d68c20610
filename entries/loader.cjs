module.exports = require(require("./built.cjs")("entries/loader"));

// Node finds the named exports of CommonJS by their text.
module.exports.raw = true;
