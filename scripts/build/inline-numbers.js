// ES3 has only `var`, whose value neither esbuild nor an old engine takes for fixed. So the ponyfills'
// named numbers are written out where they are used, and cost neither bytes nor time.
import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

const parse = (file) =>
  ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);

/** The name and the value of `const NAME = 1`. Undefined for any other statement. */
function numberDeclaredBy(statement) {
  if (!ts.isVariableStatement(statement)) return undefined;
  const { declarations, flags } = statement.declarationList;
  const [{ name, initializer }] = declarations;
  const isNumber = declarations.length === 1 && initializer && ts.isNumericLiteral(initializer);
  return isNumber && flags & ts.NodeFlags.Const ? [name.text, initializer.text] : undefined;
}

const ownNumbersOf = (source) => source.statements.map(numberDeclaredBy).filter(Boolean);

function numbersImportedBy(statement, importer) {
  const imported = ts.isImportDeclaration(statement) && statement.importClause.namedBindings;
  if (!imported) return [];
  const file = path.resolve(importer, "..", statement.moduleSpecifier.text.replace(/\.js$/, ".ts"));
  const names = imported.elements.map(({ name }) => name.text);
  return ownNumbersOf(parse(file)).filter(([name]) => names.includes(name));
}

/** A transformer for TypeScript. The linter sees to it that no inner variable has such a name. */
export const inlineNumbers = (context) => (source) => {
  const numbers = new Map([
    ...ownNumbersOf(source),
    ...source.statements.flatMap((statement) => numbersImportedBy(statement, source.fileName))
  ]);
  const isNumber = ({ name }) => numbers.has(name.text);
  // A bare import that is left over would bring a warning from users' bundlers.
  const importsOnlyNumbers = ({ importClause }) =>
    !importClause.name && importClause.namedBindings.elements.every(isNumber);
  function isNeedless(node) {
    if (ts.isImportDeclaration(node)) return importsOnlyNumbers(node);
    if (ts.isImportSpecifier(node)) return isNumber(node);
    return node.parent === source && numberDeclaredBy(node) !== undefined;
  }

  function visit(node) {
    if (ts.isTypeNode(node)) return node;
    if (isNeedless(node)) return undefined;
    if (ts.isIdentifier(node) && numbers.has(node.text))
      return context.factory.createNumericLiteral(numbers.get(node.text));
    return ts.visitEachChild(node, visit, context);
  }
  return ts.visitEachChild(source, visit, context);
};
