// node scripts/scan.js [folder]: finds the methods' names with another parser and none of our rules,
// and sorts each use that is neither guarded nor reported by its kind.
import { parse } from "acorn";
import { readFileSync } from "node:fs";
import { missingMethods, transform } from "string-ponyfills";
import { globSync } from "tinyglobby";

const NAMES = new Set(missingMethods("ie 11"));
const MAY_NAME = new RegExp(`\\b(${[...NAMES].join("|")})\\b`);
const OPTIONS = { targets: "ie 11", sourceMaps: false, include: ["substr"] };
/** `transform` gives sites only if it changes something. */
const CHANGED = "\n;globalThis.x.substr(0)";

function* usesIn(node, parent, grandparent) {
  const name =
    node.type === "MemberExpression" && (node.computed ? node.property.value : node.property.name);
  if (NAMES.has(name) && node.property.type !== "PrivateIdentifier")
    yield { node, name, parent, grandparent };
  for (const child of Object.values(node).flat()) {
    if (typeof child?.type === "string") yield* usesIn(child, node, parent);
  }
}

function kindOf({ node, name, parent, grandparent }) {
  const isBorrowed = parent.object === node && /^(call|apply|bind)$/.test(parent.property.name);
  const isCalled = parent.type === "CallExpression" && parent.callee === node;
  if (isCalled || isBorrowed || parent.tag === node) {
    return `call of ${/^(raw|normalize)$/.test(name) ? name : "a method"} on ${node.object.type}`;
  }
  if (parent.type === "SequenceExpression" && grandparent.callee === parent)
    return "call with no this";
  return parent.left === node && parent.type === "AssignmentExpression" ? "write" : "read";
}

function treeOf(code) {
  for (const sourceType of ["module", "commonjs"]) {
    try {
      return parse(code, { ecmaVersion: "latest", sourceType, locations: true });
    } catch {
      // The other kind may parse.
    }
  }
}

const kinds = new Map();
const note = (kind, example) => kinds.get(kind)?.push(example) ?? kinds.set(kind, [example]);
const files = globSync("**/*.{js,mjs,cjs}", {
  cwd: process.argv[2] ?? "node_modules",
  absolute: true,
  ignore: ["**/core-js*/**"]
});
for (const filename of files) {
  const code = readFileSync(filename, "utf8");
  if (!MAY_NAME.test(code)) continue;
  const tree = treeOf(code);
  if (!tree) {
    note("file that acorn cannot parse", filename);
    continue;
  }
  const { sites } = transform(code + CHANGED, { ...OPTIONS, filename }) ?? { sites: [] };
  const actions = new Map(
    sites.map(({ line, column, action }) => [`${line}:${column - 1}`, action])
  );
  for (const use of usesIn(tree)) {
    const { line, column } = use.node.property.loc.start;
    const example = code.slice(Math.max(use.node.start, use.node.end - 50), use.node.end + 30);
    note(actions.get(`${line}:${column}`) ?? kindOf(use), JSON.stringify(example));
  }
}
console.log(`${files.length} files`);
for (const [kind, all] of kinds) {
  const spread = all.filter((_, index) => index % Math.ceil(all.length / 8) === 0);
  console.log([`${all.length} ${kind}`, ...spread].join("\n    "));
}
