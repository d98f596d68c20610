import fc from "fast-check";
import { expression as chain } from "./chains.js";

const name = fc.constantFrom(
  "a",
  "b",
  "c",
  "a",
  "b",
  "String",
  "list",
  "window",
  "Object",
  "globalThis"
);
const method = fc.constantFrom(
  ...["at", "includes", "trim", "padStart", "normalize", "matchAll", "startsWith"],
  ...["raw", "fromCodePoint", "other", "flat", "hasOwn", "try", "queueMicrotask"]
);
const LEAVES = [
  ...['"s"', "`t${a}`", "[1]", "{}", "1", "null", "/r/", "this", "() => 1", "undefined"],
  ...["String", "String.prototype", "Array.prototype", "globalThis.String", "new String(a)"],
  ...["new Array(2)", "String(a)", "typeof a", 'a + ""', "process.env.MODE", "arguments"],
  ...["Promise", "queueMicrotask", "typeof globalThis == 'object'", "Object.hasOwn"]
];

/** A template whose holes are filled from generators. */
const shape = (parts, ...holes) =>
  fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

const { statement } = fc.letrec((tie) => {
  const [value, inner] = [tie("value"), tie("statement")];
  const member = fc.oneof(
    shape`(${value}).${method}`,
    shape`${name}.${method}`,
    shape`${name}?.${method}`,
    shape`${name}.prototype["${method}"]`
  );
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        name,
        fc.constantFrom(...LEAVES).map((leaf) => `(${leaf})`)
      ),
      { weight: 4, arbitrary: shape`${member}(${fc.constantFrom("", "1", '"NFC"', "a")})` },
      member,
      shape`${member}.${fc.constantFrom("call", "apply", "bind", "name")}(${name})`,
      shape`(${value} ${fc.constantFrom("||", "&&", "??", "+", "===", ",")} ${value})`,
      shape`(${value} ? ${value} : ${value})`,
      shape`(${fc.constantFrom("!", "typeof ", "void ")}${member})`,
      shape`(${name} = ${value})`,
      shape`${name}[b ? "${method}" : "${method}"]()`,
      shape`[...${value}]`,
      chain
    ),
    statement: fc.oneof(
      { maxDepth: 2 },
      { weight: 3, arbitrary: shape`f(${value});` },
      shape`${value};`,
      shape`{ ${fc.constantFrom("const", "let")} ${name} = ${value}; f(${value}); f(${value}); }`,
      shape`var ${name} = ${value};`,
      shape`{ const { ${method}: own, length } = ${value}; f(own); }`,
      shape`({ ${method}: a } = ${value});`,
      shape`${name}.prototype.${method} = ${value};`,
      shape`if (${value}) { ${inner} } else { ${inner} }`,
      shape`for (const ${name} of ${value}) f(${value});`,
      shape`(function (${name}) { ${inner} ${inner} })(${value});`,
      shape`f((${name} = ${value}) => { ${inner} });`,
      shape`try { ${inner} } catch (${name}) { f(${value}); }`,
      shape`f(class extends ${name} { own() { super.${method}(); ${inner} } });`,
      shape`\n// string-ponyfills-ignore\n${inner}`
    )
  };
});

/** Programs that mix declarations, scopes and uses of the methods. They are not meant to run. */
export function generatePrograms(seed, count) {
  const program = fc.array(statement, { minLength: 3, maxLength: 8 }).map((all) => all.join("\n"));
  return fc.sample(program, { seed, numRuns: count });
}

/** Functions whose variables are retyped, reassigned and shadowed, and then asked for a method. */
export function generateMistyped(seed, count) {
  const variable = fc.constantFrom("a", "b", "c");
  const type = fc.constantFrom("string", "number[]", "Array<string>", "number", "RegExp", "any");
  const annotation = fc.oneof(fc.constant(""), shape`: ${type}`);
  const { value, statement: step } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(
        '" ab"',
        '[" c", 1]',
        "`d${1}`",
        "[...[2, 3]]",
        "own",
        "7",
        "new Uint8Array(2)"
      ),
      { weight: 2, arbitrary: variable },
      shape`(${tie("value")} as ${type})`,
      shape`(<${type}>${tie("value")})`,
      shape`(flip() ? ${tie("value")} : ${tie("value")})`,
      shape`(${tie("value")} ${fc.constantFrom("||", "&&", "??", "+", ",")} ${tie("value")})`,
      shape`(${variable} = ${tie("value")})`,
      shape`${fc.constantFrom("String", "Array", "id")}(${variable})`,
      shape`${variable}.${fc.constantFrom("slice(0)", "concat()", "toString()")}`
    ),
    statement: fc.oneof(
      { maxDepth: 3 },
      {
        weight: 4,
        arbitrary: shape`ask(() => (${tie("value")}).${fc.constantFrom("at(-1)", "includes(1)", "trimStart()", "at?.(0)")});`
      },
      shape`${variable} ${fc.constantFrom("=", "=", "+=", "&&=")} ${tie("value")};`,
      shape`[${variable}] = [${tie("value")}];`,
      shape`for (${fc.constantFrom("", "let ")}${variable} of [own, "x", [4]]) { ${tie("statement")} }`,
      shape`{ let ${variable}${annotation} = ${fc.constantFrom('"e"', "[5]", "{}", "1")}; ${tie("statement")} ${tie("statement")} }`,
      shape`(function (${variable}${annotation}) { ${tie("statement")} ${tie("statement")} })(${tie("value")});`,
      shape`((${fc.constantFrom("String", "Array")}) => { ${tie("statement")} })(${fc.constantFrom("String", "Array.of", "id")});`,
      shape`try { throw ${tie("value")}; } catch (${variable}) { ${tie("statement")} }`
    )
  }));
  const body = fc.array(step, { minLength: 2, maxLength: 6 }).map((all) => all.join(" "));
  const program = shape`(a${annotation}) => { var b${annotation} = ${fc.constantFrom('"f"', "[6]", "0")}, c${annotation} = ${value}; ${body} }`;
  return fc.sample(program, { seed, numRuns: count });
}

/** Chains on `a` in which `pause`, an `await` or a `yield`, or a getter, lets another chain run. */
export function generatePausing(seed, count, pause) {
  const dot = fc.constantFrom(".", "?.", "?.");
  const mark = fc.constantFrom("", "?.", "?.");
  const given = fc.constantFrom("", `${pause} 1`, `...[${pause} 2]`, "...[3]");
  const key = (name) => fc.constantFrom(`[${pause} "${name}"]`, `[meddle("${name}")]`);
  const member = (name) => fc.oneof(shape`${dot}${fc.constant(name)}`, shape`${mark}${key(name)}`);
  const link = fc.oneof(
    member("next"),
    shape`${member("method")}${mark}(${given})`,
    shape`${mark}(${given})`
  );
  const links = fc.array(link, { minLength: 1, maxLength: 3 }).map((all) => all.join(""));
  const last = fc.oneof(member("text"), shape`${member("show")}${mark}(${given})`);
  return fc.sample(shape`a${links}${last}.padStart(${fc.constantFrom("20", `${pause} 21`)})`, {
    seed,
    numRuns: count
  });
}
