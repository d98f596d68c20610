module.exports = require(require("./built.cjs")("entries/jest"));

// Node finds the named exports of CommonJS by their text.
const { createTransformer } = module.exports;
module.exports.createTransformer = createTransformer;
