import fc from "fast-check";

/** Chains of accesses and calls, optional and not, on the names that expressions.test.js sets up. */
export const { expression } = fc.letrec((tie) => {
  const argument = fc.oneof(
    { depthSize: "small" },
    fc.constantFrom("", "1", "note('arg', 5)", "...[6, '-']"),
    tie("expression")
  );
  const dot = fc.constantFrom(".", ".", "?.");
  const call = fc
    .tuple(fc.constantFrom("", "", "?."), argument)
    .map(([mark, value]) => `${mark}(${value})`);
  const access = (...names) =>
    fc
      .tuple(dot, fc.constantFrom(...names), fc.boolean())
      .map(([mark, name, computed]) =>
        computed ? `${mark === "." ? "" : mark}["${name}"]` : mark + name
      );
  // A link is a member access and what follows it; parentheses may close after either part.
  const link = fc.tuple(
    fc.oneof(
      fc.tuple(access("s", "o", "o", "n"), fc.constant("")),
      fc.tuple(fc.constantFrom("[note('key', 'o')]", "?.[note('key', 's')]"), fc.constant("")),
      fc.tuple(access("f", "g", "g", "n"), call),
      { weight: 2, arbitrary: fc.tuple(access("trim", "trim", "padStart", "at"), call) }
    ),
    fc.constantFrom("no", "no", "no", "no", "no", "callee", "all")
  );
  const chain = fc
    .tuple(
      fc.constantFrom("a", "a", "a", "a", "text", "nothing", "boxed", "list", "note('base', a)"),
      fc.array(link, { minLength: 1, maxLength: 5 })
    )
    .map(([base, links]) =>
      links.reduce((before, [[member, rest], parentheses]) => {
        if (parentheses === "callee") return `(${before}${member})${rest}`;
        return parentheses === "all" ? `(${before}${member}${rest})` : before + member + rest;
      }, base)
    );
  const around = fc.constantFrom(
    (x) => x,
    (x) => x,
    (x) => `typeof ${x}`,
    (x) => `(${x} ?? 3)`,
    (x) => `delete ${x}.k`
  );
  return { expression: fc.tuple(chain, around).map(([text, wrap]) => wrap(text)) };
});
