const entry = require(require("./built.cjs")("entries/swc"));

exports.swcPlugin = entry.swcPlugin;
exports.transform = entry.transform;
exports.transformSync = entry.transformSync;
