// These entries are committed, so that a copy that was never built can say what to do.
const { existsSync } = require("node:fs");
const path = require("node:path");

module.exports = function built(name) {
  const file = path.join(__dirname, "../dist/cjs", `${name}.js`);
  if (existsSync(file)) return file;
  throw new Error(
    "string-ponyfills is not built, as it was installed from git without its `prepare` script. " +
      'Run "npm ci && npm pack" in a clone of it, and install the .tgz file that this writes.'
  );
};
