module.exports = require(require("./built.cjs")("entries/next"));
