// Follows a value back to where it was made. The resolver sees through variables; this goes on from
// where that stops: through properties, calls, chunks and the module systems that bundlers write.
// Nothing is run.
import type { Binding } from "../analysis/scope.js";
import type { Value } from "../analysis/value.js";
import {
  type Call,
  identifierName,
  isCall,
  isFunction,
  isMember,
  literalText,
  nameOf,
  type Node,
  unwrap
} from "../syntax/node.js";
import { returnsOf } from "../syntax/returns.js";
import type { Path } from "../syntax/walk.js";
import type { Chunks } from "./chunks.js";
import { idOf, scopeOfLoader } from "./module-tables.js";
import { followFactory, followSpecifier, specifierForSetter } from "./modules.js";
import { followPutOn, propertiesOf } from "./properties.js";
import { guardMadeBy, inlineGuardAt } from "./recognize-guard.js";
import {
  CALL,
  type Follow,
  LOST,
  OBJECT,
  OTHER,
  type Outcome,
  type Place,
  placeOf,
  type Step,
  type Unit
} from "./unit.js";
import { factoryIn, isInterop, makesNamespace, mayWrapCommonJs } from "./wrappers.js";

const MOST_DEPTH = 60;
const MOST_STEPS = 5;
/** For one question. A trail to a guard is far shorter. */
const MOST_PLACES = 400;

export function follower(chunks: Chunks): Follow {
  const known = new WeakMap<Node | Binding, Map<string, Outcome[]>>();
  let [depth, places] = [0, 0];

  function remembered(subject: Node | Binding, steps: Step[], find: () => Outcome[]): Outcome[] {
    const memory = known.get(subject) ?? new Map<string, Outcome[]>();
    known.set(subject, memory);
    const key = steps.map(String).join(" ");
    if (!memory.has(key)) {
      // A value that is made of itself adds nothing new.
      memory.set(key, []);
      memory.set(key, distinct(find()));
    }
    return memory.get(key) as Outcome[];
  }

  function follow({ node, scope, unit }: Place, steps: Step[]): Outcome[] {
    places = depth === 0 ? 0 : places + 1;
    if (places > MOST_PLACES || depth > MOST_DEPTH || steps.length > MOST_STEPS) return OTHER;
    depth++;
    try {
      const { values, variables = [] } = unit.resolver.resolve(node, scope);
      const putOn = variables.flatMap((variable) =>
        remembered(variable, steps, () => followVariable(variable, unit, steps))
      );
      // What is put on a parameter tells more than that its own value is unknown.
      const told = putOn.length > 0 ? values.filter(({ origin }) => origin) : values;
      return distinct([...putOn, ...told.flatMap((value) => followValue(value, unit, steps))]);
    } finally {
      depth--;
    }
  }

  function followVariable({ name, scope }: Binding, unit: Unit, steps: Step[]): Outcome[] {
    const specifier = isFunction(scope.path.node) && specifierForSetter(scope.path, unit);
    if (specifier) return followSpecifier(specifier, unit, steps, chunks, follow);
    return followPutOn(name, scope, unit, steps, follow);
  }

  function followValue({ type, name, origin }: Value, unit: Unit, steps: Step[]): Outcome[] {
    if (type === "nullish") return [];
    if (type === "guard")
      return steps.every((step) => step === "default")
        ? [{ kind: "guard", slug: name as string }]
        : OTHER;
    if (!origin) return OTHER;
    const all = [...origin.keys, ...steps];
    if ("specifier" in origin) return followSpecifier(origin.specifier, unit, all, chunks, follow);
    const place = { ...origin, unit };
    if (origin.keys.length > 0) return follow(place, all);
    return remembered(origin.node, steps, () => followOrigin(place, steps));
  }

  function followOrigin(place: Place, steps: Step[]): Outcome[] {
    const { node, scope, unit } = place;
    const on = (other: Node, rest: Step[]): Outcome[] => follow({ ...place, node: other }, rest);
    if (isCall(node)) return followCall(node, place, steps);
    if (isMember(node)) {
      const slug = inlineGuardAt(place, follow);
      const name = nameOf(node);
      if (slug) return [{ kind: "guard", slug }];
      return name === undefined ? OTHER : on(node.object, [name, ...steps]);
    }
    if (isFunction(node)) {
      if (steps.length === 0) return [{ kind: "function", node, unit }];
      if (steps[0] !== CALL) return [];
      return returnsOf(pathOf(node, place), unit.childKeys).flatMap((value) =>
        follow(placeOf(value, unit), steps.slice(1))
      );
    }
    // The resolver stops at a variable that is made from itself.
    if (node.type === "Identifier") return scope.lookUp(node.name) ? on(node, steps) : OTHER;
    if (node.type !== "ObjectExpression") return OTHER;
    const [key, ...rest] = steps;
    const property = typeof key === "string" ? propertiesOf(node).get(key) : undefined;
    if (!property) return key === undefined ? OBJECT : [];
    return on(property.value, property.kind === "get" ? [CALL, ...rest] : rest);
  }

  function followCall(call: Call, place: Place, steps: Step[]): Outcome[] {
    const { unit, scope } = place;
    const callee = unwrap(call.callee);
    const [first] = call.arguments;
    const on = (node: Node, rest: Step[]): Outcome[] => follow({ ...place, node }, rest);
    const made = guardMadeBy(call, place, follow);
    // The CommonJS build of a guard is its own `default`.
    if (made) return steps.every((step) => step === "default") ? [made] : [];
    if (!first) return on(callee, [CALL, ...steps]);

    const id = call.arguments.length === 1 ? idOf(first) : undefined;
    if (id !== undefined && identifierName(callee) === "require" && !scope.lookUp("require")) {
      return followSpecifier(id, unit, steps, chunks, follow);
    }
    const loader = id !== undefined && scopeOfLoader(callee, place);
    if (loader) {
      const factories = chunks.factoriesOf(id, loader, unit);
      return factories.length > 0
        ? factories.flatMap((factory) => followFactory(factory, steps, follow, id))
        : LOST;
    }
    // webpack's `require.n(module)` gives a getter of the default export.
    if (nameOf(callee) === "n" && (steps[0] === CALL || steps[0] === "a"))
      return on(first, ["default", ...steps.slice(1)]);
    // `__commonJS(factory)` gives a function that runs the factory and gives its exports.
    const factory = steps[0] === CALL ? factoryIn(first) : undefined;
    if (factory && on(callee, []).some(mayWrapCommonJs))
      return followFactory({ path: pathOf(factory, place), unit }, steps.slice(1), follow);

    const viewers = on(callee, []).filter(isInterop);
    const isView =
      isMember(callee) && identifierName(callee.object) === "Object"
        ? steps.length > 0
        : (identifierName(callee) === "Object" && !scope.lookUp("Object")) || viewers.length > 0;
    if (isView)
      return [
        ...on(first, steps).flatMap((outcome) =>
          outcome.kind === "exports" && !viewers.every(makesNamespace) ? OBJECT : outcome
        ),
        ...(steps[0] === "default" ? on(first, steps.slice(1)).filter(isGuard) : [])
      ];
    // SystemJS's `exportAs("name", value)` gives the value.
    const [, second] = call.arguments;
    if (second && literalText(first) !== undefined && unit.code.includes("System.register("))
      return on(second, steps);
    return OTHER;
  }

  return follow;
}

const isGuard = ({ kind }: Outcome): boolean => kind === "guard";

function distinct(outcomes: Outcome[]): Outcome[] {
  const keyOf = (outcome: Outcome): unknown =>
    "node" in outcome ? outcome.node : "slug" in outcome ? outcome.slug : outcome.kind;
  return outcomes.length < 2
    ? outcomes
    : [...new Map(outcomes.map((one) => [keyOf(one), one])).values()].slice(0, 16);
}

/** The path of a node, found from the scope that it stands in. */
function pathOf(node: Node, { scope, unit }: Place): Path {
  return scope.pathTo(node) ?? unit.program;
}
