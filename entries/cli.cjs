#!/usr/bin/env node
require(require("./built.cjs")("src/cli"));
