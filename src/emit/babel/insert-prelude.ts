import type { NodePath, types } from "@babel/core";
import type { BabelAPI } from "@babel/helper-plugin-utils";
import type { Prelude } from "../../plan/prelude/plan-prelude.js";
import { countHeaderComments } from "../../syntax/comments.js";
import { Builder } from "./builder.js";

export function insertPrelude(
  api: BabelAPI,
  program: NodePath<types.Program>,
  prelude: Prelude,
  references: NodePath<types.Identifier>[]
): void {
  const statements = buildStatements(api, prelude);
  keepHeaderFirst(program.node, statements[0]);

  // TypeScript's preset drops an import that the scope knows no use of.
  const { scope } = program;
  const inBrings: NodePath[] = [];
  for (const path of program.unshiftContainer("body", statements)) {
    if (path.isDeclaration()) scope.registerDeclaration(path);
    else
      path.traverse({
        ReferencedIdentifier(name) {
          inBrings.push(name);
        }
      });
  }
  for (const reference of [...references, ...(inBrings as typeof references)]) {
    const binding = scope.getBinding(reference.node.name);
    if (reference.key === "left" && reference.parentPath.isAssignmentExpression()) {
      binding?.reassign(reference.parentPath);
    } else {
      // `binding.reference` searches the list first, which is quadratic over many sites.
      binding?.referencePaths.push(reference);
      if (binding) Object.assign(binding, { referenced: true, references: binding.references + 1 });
    }
  }
}

export function buildStatements(
  { types: t, template }: BabelAPI,
  prelude: Prelude
): types.Statement[] {
  const declare = (name: string, value?: types.Expression): types.Statement =>
    t.variableDeclaration("var", [t.variableDeclarator(t.identifier(name), value)]);

  const statements = prelude.imports.map(({ local, specifier, whole }) => {
    const source = t.stringLiteral(specifier);
    if (prelude.format === "import") {
      return t.importDeclaration([t.importDefaultSpecifier(t.identifier(local))], source);
    }
    const module = t.callExpression(t.identifier("require"), [source]);
    return declare(
      local,
      whole ? module : t.memberExpression(module, t.stringLiteral("default"), true)
    );
  });
  if (prelude.inline) statements.push(template.statement.ast(prelude.inline));
  if (prelude.temporary) statements.push(declare(prelude.temporary));
  const build = new Builder(t, prelude);
  return [...statements, ...prelude.brings.map((bring) => build.bring(bring))];
}

/** Moves a licence or a pragma up from the first statement, and leaves what is about it alone. */
function keepHeaderFirst({ body: [first], directives }: types.Program, top: types.Statement): void {
  const comments = first.leadingComments ?? [];
  const count = countHeaderComments(comments);
  top.leadingComments = comments.slice(0, count);
  first.leadingComments = comments.slice(count);
  const directive = directives.at(-1);
  if (directive) {
    directive.trailingComments = directive.trailingComments?.filter(
      (comment) => !first.leadingComments?.includes(comment)
    );
  }
}
