// An address names an export or a module across the files of a build, so that a call in one file can be
// matched with a method in another.
import path from "node:path";
import type * as Oxc from "oxc-parser";
import type { Block, Node } from "../syntax/node-types.js";
import { identifierName } from "../syntax/node.js";
import { roleOf } from "../syntax/role.js";
import { type Path, functionAround } from "../syntax/walk.js";
import { idOf, idsOf } from "./module-ids.js";

export const addressOfExport = (filename: string, name: string): string => `${filename}#${name}`;

export const addressOfImport = (importer: string, specifier: string, name: string): string =>
  addressOfExport(path.resolve(importer, "..", specifier), name);

/** For a module in a bundler's table. */
export const addressOfModule = (id: string): string => `#${id}`;

/** For what a call of it with no argument gives. */
export const addressOfResult = (address: string): string => `${address}()`;

export const addressOfMethod = (address: string, method: string): string => `${address}.${method}`;

export function addressesOfModuleAround(definition: Path): string[] {
  // Turbopack states the id of a merged module beside its exports: `context.s(["trim", 0, f], 7)`.
  const list = roleOf(roleOf(definition).parent);
  const stated =
    list.is === "argument" ? idOf(list.parent.node.arguments[list.index + 1]) : undefined;
  const ids = stated ? [stated] : [];
  for (let around = functionAround(definition); around; around = functionAround(around))
    ids.push(...idsOf(roleOf(around)));
  return ids.map(addressOfModule);
}

/** What an ES module exports, each with the expression that names it in its own file. */
export function exportsOf({ body }: Block): { name: string; local: Node }[] {
  return (body as unknown as Oxc.Statement[]).flatMap((statement) => {
    if (statement.type === "ExportDefaultDeclaration")
      return { name: "default", local: statement.declaration as Node };
    if (statement.type !== "ExportNamedDeclaration" || statement.source) return [];
    const { declaration, specifiers } = statement;
    const declared = declaration?.type === "VariableDeclaration" ? declaration.declarations : [];
    return [
      ...declared.map(({ id }) => [id, id]),
      ...specifiers.map(({ exported, local }) => [exported, local])
    ].map(([exported, local]) => ({
      name: identifierName(exported as Node) ?? "",
      local: local as Node
    }));
  });
}
