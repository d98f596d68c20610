// Where the receiver of a call with no guard comes from, as far as its own file shows. These are
// guesses, so they change a report and never a rewrite.
import type { Analysis } from "../analysis/analyze-file.js";
import type { Origin, Place } from "../analysis/value.js";
import {
  type Call,
  identifierName,
  isCall,
  isFunction,
  isMember,
  nameOf,
  unwrap
} from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import type { Path } from "../syntax/walk.js";
import { addressOfImport, addressOfModule, addressOfResult } from "./addresses.js";
import { idOf, idsOf } from "./module-ids.js";

/** What the rest of the build has to show for a call to be safe. */
export interface Receiver {
  method: string;
  /** It is a module or comes out of one, or is `this`. */
  isFromElsewhere?: boolean;
  /** The module or the export that it is. */
  address?: string;
  /** It is a module's own object of exports. */
  isModule?: boolean;
  /** It is the result of a call with one argument, as a guard of an earlier release is. */
  isWrapped?: boolean;
  /** The last name of such a call's function. */
  wrapperName?: string;
  /** The file that such a call's function is imported from. */
  wrapperFrom?: string;
  /** It has one of two guards. A build that has this other mark anywhere left it out here on purpose. */
  missingMark?: string;
}

/** Past this many steps, the receiver is taken to come from nowhere, and so is reported. */
const MOST_STEPS = 6;

const LOADERS = new Set(["require", "__webpack_require__"]);
/** Turbopack gives a module a context, whose `i` imports and whose `r` requires. */
const CONTEXT_LOADERS = new Set<string | undefined>(["i", "r"]);
const PLACE_OF_CONTEXT = 0;
/** webpack's modules are `function (module, exports, require)`. */
const PLACE_OF_REQUIRE = 2;

const RELATIVE_OR_ROOTED = /^[./]/;

export const placeOf = (path: Path, file: Analysis): Place => ({
  node: path.node,
  scope: file.scopeAt(path)
});

/** Undefined if no other file can excuse the call. */
export function describeReceiver(path: Path, method: string, file: Analysis): Receiver | undefined {
  const place = placeOf(path, file);
  const wrapper = makersOf(place, file).find(
    ({ node }) => isCall(node) && node.arguments.length === 1
  );
  const isFromElsewhere =
    unwrap(path.node).type === "ThisExpression" || comesFromModule(place, file);
  if (!wrapper && !isFromElsewhere) return undefined;
  const callee = wrapper && { ...wrapper, node: (wrapper.node as Call).callee };
  return {
    method,
    isFromElsewhere,
    address: addressOf(place, file, MOST_STEPS),
    isModule: makersOf(place, file).some((maker) => loadsModule(maker, file)),
    isWrapped: wrapper !== undefined,
    wrapperName: callee && nameOf(callee.node),
    wrapperFrom: callee && chunksBehind(callee, file)[0]
  };
}

/** Whether it is a module, or is read from one. */
export function comesFromModule(place: Place, file: Analysis, steps = MOST_STEPS): boolean {
  if (steps === 0) return false;
  if (chunksBehind(place, file).length > 0 || isGivenBySystemJs(place, file)) return true;
  return makersOf(place, file).some(({ node, scope }) =>
    isMember(node)
      ? comesFromModule({ node: node.object, scope }, file, steps - 1)
      : mayGiveModule({ node, scope }, file, steps)
  );
}

const originsOf = ({ node, scope }: Place, file: Analysis): Origin[] =>
  file.resolver.resolve(node, scope).values.flatMap(({ origin }) => origin ?? []);

/** The expressions that made a value, past all variables. */
export const makersOf = (place: Place, file: Analysis): Place[] =>
  originsOf(place, file).filter((origin) => "node" in origin);

/** The files of the build that a value is imported from. */
const chunksBehind = (place: Place, file: Analysis): string[] =>
  originsOf(place, file).flatMap((origin) =>
    "specifier" in origin && RELATIVE_OR_ROOTED.test(origin.specifier) ? origin.specifier : []
  );

function addressOf(place: Place, file: Analysis, steps: number): string | undefined {
  const [origin, ...others] = steps > 0 ? originsOf(place, file) : [];
  if (!origin || others.length > 0) return undefined;
  if ("specifier" in origin)
    return addressOfImport(file.filename, origin.specifier, origin.keys.join("."));
  const { node, scope, keys } = origin;
  if (!isCall(node) || keys.length > 0) return undefined;
  const [first] = node.arguments;
  if (loadsModule(origin, file)) return addressOfModule(idOf(first) as string);
  // A view such as `toESM(load())` has what the module has.
  const inner = addressOf({ node: first ?? node.callee, scope }, file, steps - 1);
  if (!first) return inner && addressOfResult(inner);
  return mayGiveModule(origin, file, steps) ? inner : undefined;
}

/** A load by id, a CommonJS module that a bundler has made a function of, or a view such as `toESM(module)`. */
function mayGiveModule({ node, scope }: Place, file: Analysis, steps: number): boolean {
  if (!isCall(node) || steps === 0) return false;
  const [first] = node.arguments;
  if (!first) return unwrap(node.callee).type === "Identifier";
  const given = makersOf({ node: first, scope }, file);
  return (
    loadsModule({ node, scope }, file) || given.some((one) => mayGiveModule(one, file, steps - 1))
  );
}

/** `require("a")`, webpack's `r(7)` with the third parameter of a module, or Turbopack's `context.i(7)`. */
function loadsModule({ node, scope }: Place, file: Analysis): boolean {
  if (!isCall(node) || node.arguments.length !== 1 || idOf(node.arguments[0]) === undefined)
    return false;
  const { callee } = node;
  const isOfContext = isMember(callee) && CONTEXT_LOADERS.has(nameOf(callee));
  const name = identifierName(isOfContext ? callee.object : callee) ?? "";
  const binding = scope.lookUp(name);
  if (LOADERS.has(name) || !binding) return LOADERS.has(name);
  // In its entry, webpack calls the loader that its runtime declares.
  const [{ init }] = binding.declarations;
  if (init) return isFunction(init) && file.code.slice(init.start, init.end).includes(".exports");
  const module = binding.scope.path;
  const place = isOfContext ? PLACE_OF_CONTEXT : PLACE_OF_REQUIRE;
  const loader = isFunction(module.node) ? module.node.params[place] : undefined;
  return identifierName(loader) === name && idsOf(roleOf(module)).length > 0;
}

/** `System.register([…], () => ({ setters: [(module) => { … }] }))` */
function isGivenBySystemJs({ node, scope }: Place, file: Analysis): boolean {
  const { variables = [] } = file.resolver.resolve(node, scope);
  return variables.some((variable) => {
    const role = roleOf(variable.scope.path);
    return role.is === "element" && nameOf(roleOf(role.parent).parent.node) === "setters";
  });
}
