import type { Excerpt } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { hasSyntaxError } from '../../snippets/layers.js';
import { amend, type LintShell, type Snippet } from '../../snippets/snippet.js';
import { cannedRecipes } from './canned.js';
import { needsNoShell } from './direct-commands.js';
import { callText, recipeText, type RecipeText } from './recipe-text.js';
import { shellFor, type RecipeShell } from './shell.js';
import { statementsOf } from './statements.js';
import type { RecipeLine, ShellCall } from './types.js';
import { Variables } from './variables.js';

type Line = Span & Partial<RecipeLine>;

/** The commands of a Makefile. `isIncluded` tells that some other file reads it, and may have settings for it. */
export function readRecipes(file: Excerpt, assumed: LintShell | undefined, isIncluded: boolean): Snippet[] {
  const statements = statementsOf(file.text);
  const { rules, calls } = statements;
  const variables = new Variables(statements);
  const hasTarget = (name: string) => rules.some(({ targets }) => targets.includes(name));
  const isOneShell = hasTarget('.ONESHELL');
  const circumstances = {
    assumed,
    isPartial: isIncluded || statements.hasIncludes,
    isPosix: hasTarget('.POSIX'),
    passesShell: statements.passesShell,
  };

  const makeVariables = {
    names: [...new Set(statements.assignments.map(({ name }) => name))],
    valuesOf: (name: string) => variables.valuesOf(name),
    isPartial: circumstances.isPartial,
  };

  function snippetOf(lines: readonly Line[], { excerpt, references }: RecipeText, recipeShell: RecipeShell): Snippet {
    const { options, ...shell } = recipeShell;
    // A reference may be empty or supply any syntax, and of two branches only one is taken.
    const isOpen =
      references.some(({ text }) => !variables.givesWords(text)) ||
      (lines.length > 1 && lines.some(({ isConditional }) => isConditional));
    return {
      excerpt,
      holes: references.map(({ start, end }) => ({ start, end })),
      shell: {
        ...shell,
        mayBeBypassed: shell.mayBeBypassed && needsNoShell(excerpt.text),
        mayBeForeign: shell.mayBeForeign || lines.some(({ isForWindows }) => isForWindows),
      },
      start: { options, valuesOf: variables.environment },
      origin: { makeVariables, isFragment: isOpen && hasSyntaxError(excerpt.text) },
    };
  }

  function readRecipe(lines: readonly Line[], targets: readonly string[]): Snippet[] {
    const shell = lines.length > 0 && shellFor(targets, variables, circumstances);
    if (!shell) return [];
    const read = (part: readonly Line[]) =>
      snippetOf(part, recipeText(file, part, { prefix: part[0]?.prefix, isOneShell }, variables), shell);
    if (isOneShell) return [read(lines)];
    const snippets: Snippet[] = [];
    for (const line of lines)
      snippets.push(
        amend(read([line]), { origin: { previous: circumstances.isPartial ? undefined : snippets.at(-1) } }),
      );
    // Another file may say `.ONESHELL`.
    const mayBeOneScript =
      circumstances.isPartial && !hasSyntaxError(snippets.map(({ excerpt }) => excerpt.text).join('\n'));
    return mayBeOneScript
      ? snippets.map((snippet) => amend(snippet, { origin: { isFragment: hasSyntaxError(snippet.excerpt.text) } }))
      : snippets;
  }

  function readCall(call: ShellCall): Snippet[] {
    const shell = shellFor(call.targets, variables, circumstances);
    if (!shell) return [];
    // Make may run the call as it reads the line, with the shell that is set by then.
    const isGuessed = shell.isGuessed || (call.mayPrecedeShell && variables.assignedTo('SHELL').length > 0);
    const snippet = snippetOf([call], callText(file, call), { ...shell, isGuessed });
    // Before version 4.4, exported variables do not reach it.
    return [amend(snippet, { start: { valuesOf: undefined }, origin: { isCaptured: true } })];
  }

  return [
    ...rules.flatMap(({ start, targets, recipe }) => {
      const heading = file.locate({ start, end: start }).start;
      return readRecipe(recipe, targets).map((snippet) => amend(snippet, { origin: { heading } }));
    }),
    ...cannedRecipes(file.text, rules, variables).flatMap(({ lines, rule }) => readRecipe(lines, rule.targets)),
    ...calls.flatMap(readCall),
  ];
}
