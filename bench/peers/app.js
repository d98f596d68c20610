// The app that the whole-build measure bundles.
import * as dates from "date-fns";
import * as lodash from "lodash-es";
import * as marked from "marked";
import * as minimatch from "minimatch";
import * as three from "three/src/Three.js";
import * as yaml from "yaml";

globalThis.all = [dates, lodash, marked, minimatch, three, yaml];
