// The names that the rules know. The SWC plugin's lists are generated from these.

export const GLOBAL_OBJECTS = new Set(["globalThis", "window", "self", "global"]);

/** Globals that show a file to be CommonJS, AMD or UMD. */
export const SCRIPT_GLOBALS = new Set(["module", "exports", "require", "define"]);

export const BORROWERS = new Set(["call", "apply", "bind"]);

export const NORMAL_FORMS = new Set(["NFC", "NFD", "NFKC", "NFKD"]);

export const ARRAY_TYPE_NAMES = new Set(["Array", "ReadonlyArray", "$ReadOnlyArray"]);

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
