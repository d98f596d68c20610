// Each module of polyfills/ that depends on `IS_REHEARSAL` is built twice, so that the ordinary one holds
// no byte of a rehearsal.
import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

export const TWIN_ENDING = "-rehearsed";
const FLAG = "IS_REHEARSAL";

export const isOnlyForRehearsal = (file) => /(^|[\\/])rehearsal[\\/]/.test(file);

export const importedBy = (file, specifier) =>
  path.resolve(file, "..", specifier.replace(/\.js$/, ".ts"));

const answers = new Map();

export function hasTwin(file) {
  if (!answers.has(file)) {
    // Imports of types can go round in a circle.
    answers.set(file, false);
    const imports = readFileSync(file, "utf8").matchAll(/^import (?!type )[^;]*"(.+)";$/gm);
    const dependsOnFlag = ([, specifier]) => hasTwin(importedBy(file, specifier));
    answers.set(
      file,
      isOnlyForRehearsal(path.relative(".", file)) || [...imports].some(dependsOnFlag)
    );
  }
  return answers.get(file);
}

/** A transformer for TypeScript, which keeps only the branches of one twin. */
export const keepBranchesFor = (isRehearsal) => (context) => (source) => {
  const isFlag = (node) => ts.isIdentifier(node) && node.text === FLAG;

  function visit(node) {
    if (ts.isImportDeclaration(node)) {
      const specifier = node.moduleSpecifier.text;
      const isNeedless = isRehearsal
        ? specifier.endsWith("/flag.js")
        : isOnlyForRehearsal(specifier);
      return isNeedless ? undefined : node;
    }
    if (ts.isConditionalExpression(node) && isFlag(node.condition))
      return visit(isRehearsal ? node.whenTrue : node.whenFalse);
    if (ts.isIfStatement(node) && isFlag(node.expression)) {
      const kept = isRehearsal ? node.thenStatement : node.elseStatement;
      return kept && visit(kept);
    }
    if (isFlag(node)) throw new Error(`In ${source.fileName}, ${FLAG} is not a whole test.`);
    return ts.visitEachChild(node, visit, context);
  }
  return ts.visitEachChild(source, visit, context);
};
