// The names that the rules know. The SWC plugin's lists are generated from these.

export const GLOBAL_OBJECTS = new Set(["globalThis", "window", "self", "global"]);

/** Globals that show a file to be CommonJS, AMD or UMD. */
export const SCRIPT_GLOBALS = new Set(["module", "exports", "require", "define"]);

export const BORROWERS = new Set(["call", "apply", "bind"]);

/** Libraries have a `Promise` or a `Map` of their own, but a parameter named `String` is `String`. */
export const TAKEN_BY_NAME = new Set(["String"]);

/** They inherit from the first, which has no global name. Their guards are those of `Array`. */
export const TYPED_ARRAYS = new Set([
  ...["TypedArray", "Int8Array", "Uint8Array", "Uint8ClampedArray", "Int16Array", "Uint16Array"],
  ...["Int32Array", "Uint32Array", "Float16Array", "Float32Array", "Float64Array"],
  ...["BigInt64Array", "BigUint64Array"]
]);

/** In the names of functions that put properties on their first argument. */
export const DEFINERS = ["assign", "define", "extend"];

/** Bundlers replace what is read from these. */
export const ENVIRONMENTS = ["process.env.", "import.meta.env."];

/** Bundlers read the arguments of these, and never run the call. */
export const READ_BY_BUNDLERS = new Set(["require.context", "import.meta.webpackContext"]);

/** These give whatever their first argument's `Symbol.replace` gives. */
export const ASK_THEIR_PATTERN = new Set(["replace", "replaceAll"]);

/** The methods of strings that make a regular expression of a text. */
export const TAKE_PATTERN_TEXT = new Set(["match", "matchAll", "search"]);

/** The methods of strings, and of `String`, that give a string. */
export const RETURN_STRINGS = new Set([
  ...["charAt", "concat", "normalize", "padEnd", "padStart", "repeat", "replace", "replaceAll"],
  ...["slice", "substr", "substring", "toLocaleLowerCase", "toLocaleUpperCase", "toLowerCase"],
  ...["toString", "toUpperCase", "toWellFormed", "trim", "trimEnd", "trimLeft", "trimRight"],
  ...["trimStart", "fromCharCode", "fromCodePoint", "raw"]
]);

/** Reanimated's compiler makes a worklet of each function that is given to one of these. */
export const TAKE_WORKLETS = new Set([
  ...["useAnimatedStyle", "useAnimatedProps", "useAnimatedReaction", "useAnimatedScrollHandler"],
  ...["useAnimatedGestureHandler", "useDerivedValue", "useFrameCallback", "useWorkletCallback"],
  ...["createAnimatedPropAdapter", "withTiming", "withSpring", "withDecay", "withRepeat"],
  ...["runOnUI", "runOnUISync", "runOnUIAsync", "scheduleOnUI", "executeOnUIRuntimeSync"]
]);

export const GESTURE_CALLBACKS = new Set([
  ...["onBegin", "onStart", "onEnd", "onFinalize", "onUpdate", "onChange"],
  ...["onTouchesDown", "onTouchesMove", "onTouchesUp", "onTouchesCancelled"]
]);

/** These make text of a function that they are given. A name that others have too comes with its owner. */
export const TAKE_FUNCTION_TEXT = new Set([
  ...["String", "toString.call"],
  // workerpool and simple-web-worker.
  ...["pool.exec", "workerPool.exec", "SWorker.run", "worker.run", "$worker.run"],
  // Playwright and Puppeteer.
  ...["evaluate", "evaluateAll", "evaluateHandle", "evaluateOnNewDocument", "$eval", "$$eval"],
  ...["addInitScript", "waitForFunction"],
  // Selenium, WebdriverIO, Nightwatch, TestCafe and Cypress.
  ...["executeAsyncScript", "executeAsync", "browser.execute", "driver.execute"],
  ...["client.execute", "ClientFunction", "t.eval", "cy.origin"]
]);

/** In a file that spells one of these packages, any `exec` takes a function's text, whatever its pool is called. */
export const POOL_PACKAGES = ["workerpool"];

/** These send each function in their arguments, whatever holds it. A package stands for all that it exports. */
export const SEND_FUNCTIONS = new Set([
  ...["executeScript", "useWebWorkerFn", "useWorker", "defineWorkerModule"],
  ...["greenlet", "workerize", "serialize-javascript"]
]);

/** A file makes code from text if it spells one of these, or `createObjectURL` and one of the next. */
export const MAKE_CODE = [
  ...SEND_FUNCTIONS,
  ...["data:text/javascript", "data:application/javascript", "eval: true", "eval:!0"],
  ...['eval("(', "eval('(", "eval(`(", "Function(`return $", "Function(`return ($"],
  ...['Function("return "', "Function('return '", 'Function("return ("', "Function('return ('"]
];
export const RUN_BLOBS = ["Worker", "addModule", "/javascript"];
