import { simple } from "acorn-walk";
import type { Compiled } from "../../sandbox/compile.ts";

/**
 * Writes `{ count }` as `{ count: count }`. WebKit keeps a function's arguments alive when an arrow
 * function inside it has a shorthand property, and a verdict must not depend on the learner's browser.
 */
export function spellOutShorthand({ code, tree }: Compiled): string {
  const insertions: [at: number, name: string][] = [];
  simple(tree, {
    ObjectExpression({ properties }) {
      for (const property of properties) {
        if (property.type !== "Property" || !property.shorthand || property.key.type !== "Identifier")
          continue;
        // Spelled out, this one would set the prototype.
        if (property.key.name !== "__proto__") insertions.push([property.end, property.key.name]);
      }
    },
  });
  let spelled = code;
  for (const [at, name] of insertions.sort(([a], [b]) => b - a))
    spelled = `${spelled.slice(0, at)}:${name}${spelled.slice(at)}`;
  return spelled;
}
