module.exports = require(require("./built.cjs")("entries/nuxt"));
