import { maskHoles, SpanSet, wholeText, without, type Excerpt, type Snippet } from '@quahog/hosts';
import { ShellError, type Span } from '@quahog/lexer';
import type { Diagnostic, Fix } from '../diagnostic.js';
import type { Settings } from '../options.js';
import { RULES } from '../rules/index.js';
import type { Rule } from './rule.js';
import { disabledInShell } from './shell-comments.js';
import { Tree } from './tree.js';

/** Runs the rules on one snippet. The offsets are those of the snippet's own text. */
export function checkSnippet(snippet: Snippet, settings: Settings): Diagnostic[] {
  const { holes = [], excerpt } = snippet;
  // One rule reports CRLF. To all the others the script looks as it will once that is mended.
  const even = without(wholeText(maskHoles(excerpt.text, holes)), /\r(?=\n)/g);
  const tree = treeOf(even, snippet, settings);
  const isDisabled = disabledInShell(tree, even);
  const mayEdit = editGuard(tree, even, holes);
  const diagnostics: Diagnostic[] = [];

  for (const [name, severity] of settings.severities) {
    const rule = RULES[name];
    if (!appliesTo(rule, snippet)) continue;
    const add = ({ start, end }: Span, message: string, fix?: Fix) => {
      if (isDisabled(name, start)) return;
      const diagnostic: Diagnostic = { rule: name, severity, message, start, end };
      if (rule.shellcheck) diagnostic.shellcheck = rule.shellcheck;
      if (fix) diagnostic.fix = fix;
      diagnostics.push(diagnostic);
    };
    rule.checkText?.(snippet, add);
    if (tree.script.errors.length > 0 && !rule.checksBrokenText) continue;
    rule.check?.(tree, (span, message, fix) => {
      const place = even.locate(span);
      add(place, message, mayEdit(place) ? writtenIn(even, fix) : undefined);
    });
  }
  return diagnostics;
}

/** The same fix, as edits to the text that `excerpt` was taken from. */
export function writtenIn(excerpt: Excerpt, fix: Fix | undefined): Fix | undefined {
  const edits = fix && excerpt.write(fix.edits);
  return edits && { safe: fix.safe, edits };
}

function appliesTo({ runners = ['sh', 'ash', 'bash'], host }: Rule, snippet: Snippet): boolean {
  return runners.includes(snippet.runner) && (host === undefined || host === snippet.host);
}

function treeOf(even: Excerpt, snippet: Snippet, { limits }: Settings): Tree {
  try {
    return new Tree(even.text, snippet, limits);
  } catch (error) {
    if (!(error instanceof ShellError)) throw error;
    const { start = 0, end = start } = error;
    throw Object.assign(error, even.locate({ start, end }));
  }
}

/** New text would need escapes inside backquotes, and nobody knows what it would do around a hole. */
function editGuard(tree: Tree, even: Excerpt, holes: readonly Span[]): (place: Span) => boolean {
  const filledIn = new SpanSet(holes);
  const backquoted = new SpanSet(
    tree
      .all('CommandSubstitution')
      .filter((node) => node.backquoted && node.end - node.start > 2)
      .map(({ start, end }) => even.locate({ start: start + 1, end: end - 1 })),
  );
  return (place) => !filledIn.overlaps(place) && !backquoted.has(place.start);
}
