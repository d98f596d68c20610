module.exports = require(require("./built.cjs")("entries/vite"));
