import type { GroupNames } from "./tokens.js";

/** The `groups` of a result, from its values by group number. */
export default function groupsOf<Value>(
  values: Value[],
  names: GroupNames
): Record<string, Value> | undefined {
  let groups: Record<string, Value> | undefined;
  names.forEach(function (name, group) {
    if (!name) return;
    groups = groups || (Object.create(null) as Record<string, Value>);
    // Of two groups with one name, only one can have taken part.
    if (groups[name] === undefined) groups[name] = values[group];
  });
  return groups;
}
