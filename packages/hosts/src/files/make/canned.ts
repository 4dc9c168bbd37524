import type { Span } from '@quahog/lexer';
import { logicalLinesOf } from './lines.js';
import { commandStart } from './recipe-text.js';
import { maskReferences, nameIn, referenceEnd } from './references.js';
import type { Rule } from './types.js';
import type { Variables } from './variables.js';

/** The lines of a `define`, and the first rule that runs them. */
export interface CannedRecipe {
  lines: Span[];
  rule: Rule;
}

/** A `define` may hold any text. It is a recipe where `$(name)` or `$(call name, …)` is a whole recipe line. */
export function cannedRecipes(text: string, rules: readonly Rule[], variables: Variables): CannedRecipe[] {
  const recipes: CannedRecipe[] = rules.map((rule) => ({ lines: rule.recipe, rule }));
  const seen = new Set<string>();
  // The loop goes on through those that it adds.
  for (const { lines, rule } of recipes) {
    for (const line of lines) {
      const name = variableRunBy(text.slice(commandStart(text, line, variables), line.end).trimEnd());
      if (name === undefined || seen.has(name)) continue;
      seen.add(name);
      for (const { body } of variables.assignedTo(name))
        if (body) recipes.push({ lines: linesOfBody(text, body), rule });
    }
  }
  return recipes.slice(rules.length);
}

function variableRunBy(line: string): string | undefined {
  if (!line.startsWith('$') || referenceEnd(line, 0) < line.length) return undefined;
  return nameIn(line) ?? /^\$[({]call\s+([^\s,(){}$]+)/.exec(line)?.[1];
}

/** Here a reference may go on over several lines with no backslash. */
function linesOfBody(text: string, { start, end }: Span): Span[] {
  const lines = logicalLinesOf(maskReferences(text.slice(start, end)));
  return Array.from(lines, (line) => ({ start: start + line.start, end: start + line.end }));
}
