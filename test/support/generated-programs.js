import fc from "fast-check";
import { expression as chain } from "./chains.js";

const name = fc.constantFrom("a", "b", "c", "a", "b", "String", "list", "window");
const method = fc.constantFrom(
  ...["at", "includes", "trim", "padStart", "normalize", "matchAll", "startsWith"],
  ...["raw", "fromCodePoint", "other"]
);
const LEAVES = [
  ...['"s"', "`t${a}`", "[1]", "{}", "1", "null", "/r/", "this", "() => 1", "undefined"],
  ...["String", "String.prototype", "Array.prototype", "globalThis.String", "new String(a)"],
  ...["new Array(2)", "String(a)", "typeof a", 'a + ""', "process.env.MODE", "arguments"]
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
