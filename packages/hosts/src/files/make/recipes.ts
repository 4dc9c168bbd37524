import type { Excerpt } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { hasSyntaxError } from '../../snippets/layers.js';
import type { Hole, LintShell, Snippet } from '../../snippets/snippet.js';
import { cannedRecipes } from './canned.js';
import { recipeText, type RecipeText } from './recipe-text.js';
import { nameIn } from './references.js';
import { shellFor, type ShellFacts } from './shell.js';
import { statementsOf } from './statements.js';
import type { RecipeLine } from './types.js';
import { Variables } from './variables.js';

type Line = Span & Partial<RecipeLine>;

/** The commands of a Makefile. `isIncluded` tells that some other file reads it, and may have settings for it. */
export function readRecipes(file: Excerpt, assumed: LintShell | undefined, isIncluded: boolean): Snippet[] {
  const statements = statementsOf(file.text);
  const { rules } = statements;
  const variables = new Variables(statements);
  const hasTarget = (name: string) => rules.some(({ targets }) => targets.includes(name));
  const isOneShell = hasTarget('.ONESHELL');
  const circumstances = { assumed, isPartial: isIncluded || statements.hasIncludes, isPosix: hasTarget('.POSIX') };

  function holeFor({ start, end, text }: RecipeText['references'][number]): Hole {
    const values = variables.valuesOf(nameIn(text) ?? '');
    return values.length > 0 ? { start, end, values } : { start, end };
  }

  function snippetOf(lines: readonly Line[], shell: ShellFacts): Snippet {
    const { excerpt, references } = recipeText(file, lines, { prefix: lines[0]?.prefix, isOneShell }, variables);
    // A reference may be empty or supply any syntax, and of two branches only one is taken.
    const isOpen =
      references.some(({ text }) => !variables.givesWords(text)) ||
      (lines.length > 1 && lines.some(({ isConditional }) => isConditional));
    return {
      ...shell,
      ...variables.environment,
      excerpt,
      holes: references.map(holeFor),
      isFragment: isOpen && hasSyntaxError(excerpt.text),
      mayBeForeign: shell.mayBeForeign || lines.some(({ isForWindows }) => isForWindows),
    };
  }

  function read(lines: readonly Line[], targets: readonly string[]): Snippet[] {
    const shell = lines.length > 0 && shellFor(targets, variables, circumstances);
    if (!shell) return [];
    if (isOneShell) return [snippetOf(lines, shell)];
    const snippets = lines.map((line) => snippetOf([line], shell));
    // Another file may say `.ONESHELL`.
    const mayBeOneScript =
      circumstances.isPartial && !hasSyntaxError(snippets.map(({ excerpt }) => excerpt.text).join('\n'));
    return mayBeOneScript
      ? snippets.map((snippet) => ({ ...snippet, isFragment: hasSyntaxError(snippet.excerpt.text) }))
      : snippets;
  }

  return [
    ...rules.flatMap(({ start, targets, recipe }) => {
      const heading = file.locate({ start, end: start }).start;
      return read(recipe, targets).map((snippet) => ({ ...snippet, heading }));
    }),
    ...cannedRecipes(file.text, rules, variables).flatMap(({ lines, rule }) => read(lines, rule.targets)),
  ];
}
