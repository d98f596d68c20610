module.exports = require(require("./built.cjs")("entries/astro"));
