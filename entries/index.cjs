module.exports = require(require("./built.cjs")("src/index"));

// Node finds the named exports of CommonJS by their text.
const { findSites, missingMethods, StringPonyfillsError, transform } = module.exports;
module.exports.findSites = findSites;
module.exports.missingMethods = missingMethods;
module.exports.StringPonyfillsError = StringPonyfillsError;
module.exports.transform = transform;
