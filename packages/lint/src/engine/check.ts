import { normalizeLineEnds, SpanSet, type Excerpt } from '@quahog/excerpts';
import { maskHoles, restrictionOn, type Snippet } from '@quahog/hosts';
import { ShellError, type Span } from '@quahog/lexer';
import type { Diagnostic, Fix } from '../diagnostic.js';
import type { IsDisabled } from './directives.js';
import { shellcheckCodesOf, type Details, type Report } from './rule.js';
import { appliesTo, verdictOf } from './scope.js';
import type { Settings } from './settings.js';
import { disabledInShell } from './shell-comments.js';
import { Tree } from './tree.js';

/** A diagnostic in the offsets of the file, with the snippet it was found in and its fix in that snippet's offsets. */
export interface Finding {
  diagnostic: Diagnostic;
  snippet: Snippet;
  snippetFix: Fix | undefined;
}

export interface Checked {
  findings: Finding[];
  tree: Tree;
  /** What the snippet's comments turn off, by offsets in the file. */
  isDisabledInFile: IsDisabled;
}

/** Runs the rules on one snippet of `file`. An error that it throws is in the snippet's offsets. */
export function checkSnippet(file: string, snippet: Snippet, settings: Settings): Checked {
  const { holes = [], excerpt } = snippet;
  // One rule reports CRLF. To all the others the script looks as it will once that is fixed.
  const even = normalizeLineEnds(maskHoles(excerpt.text, holes));
  const tree = treeOf(file, even, snippet, settings);
  settings.checked?.set(excerpt, tree);
  const isDisabled = disabledInShell(tree, even.locate, settings.rules);
  const isDisabledInFile = disabledInShell(tree, tree.locate, settings.rules);
  const mayEdit = editGuard(tree, even, holes);
  const isBroken = tree.script.errors.length > 0;
  // What the outer shell fills in may hold the very syntax that seems to be missing.
  const doubt = isBroken && snippet.origin?.isNested && holes.length > 0 ? { isDoubtful: true } : {};
  const findings: Finding[] = [];

  for (const active of settings.rules) {
    const { name, rule } = active;
    if (!appliesTo(rule, snippet)) continue;
    const add = ({ start, end }: Span, message: string, fix?: Fix, details?: Details, snippetFix?: Fix) => {
      const verdict = verdictOf(active, snippet, message, { ...details, ...doubt });
      if (!active.categories.includes(verdict.category)) return;
      const diagnostic: Diagnostic = { rule: name, ...verdict, start, end };
      const shellcheck = details?.shellcheck ?? shellcheckCodesOf(rule)[0];
      if (shellcheck) diagnostic.shellcheck = shellcheck;
      if (fix && !snippet.shell.mayBeForeign) diagnostic.fix = fix;
      findings.push({ diagnostic, snippet, snippetFix });
    };
    const addInSnippet: Report = (span, message, fix, details) => {
      if (!isDisabled(name, span.start)) add(excerpt.locate(span), message, writtenIn(excerpt, fix), details, fix);
    };

    rule.checkInFile?.(snippet, file, (span, message, fix, details) => {
      if (!isDisabledInFile(name, span.start)) add(span, message, fix, details);
    });
    rule.checkText?.(snippet, addInSnippet);
    if (isBroken && !rule.checksBrokenText) continue;
    rule.check?.(tree, (span, message, fix, details) => {
      const place = even.locate(span);
      const isAllowed = fix && mayEdit(place) && !restrictionOn(snippet, even.text, fix.edits);
      addInSnippet(place, message, isAllowed ? writtenIn(even, fix) : undefined, details);
    });
  }
  return { findings, tree, isDisabledInFile };
}

/** The same fix, as edits to the text that `excerpt` was taken from. */
export function writtenIn(excerpt: Excerpt, fix: Fix | undefined): Fix | undefined {
  const edits = fix && excerpt.write(fix.edits);
  return edits && { safe: fix.safe, edits };
}

function treeOf(file: string, even: Excerpt, snippet: Snippet, settings: Settings): Tree {
  try {
    return new Tree(even.text, snippet, settings, file, (span) => snippet.excerpt.locate(even.locate(span)));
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
