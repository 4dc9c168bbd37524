import { applyEdits, byPosition, reachOf, type Reader, type Snippet, type TextEdit } from '@quahog/hosts';
import { ShellError } from '@quahog/lexer';
import type { FixResult } from '../diagnostic.js';
import type { Finding } from './check.js';
import { findingsIn, readSnippets } from './document.js';
import { faultCount } from './faults.js';
import type { Settings } from './settings.js';

/** Each pass mends one level of nesting, so this is far beyond need. It only rules out two fixes undoing each other. */
const MOST_PASSES = 50;

interface Version {
  text: string;
  snippets: Snippet[];
}

/** One fix, as edits to the file and as the edits to its snippet that those should amount to. */
interface Change {
  snippet: Snippet;
  inFile: TextEdit[];
  /** Unset for a fix to how the snippet is written, which may change its text in any way. */
  inSnippet: TextEdit[] | undefined;
}

export function fixDocument(text: string, read: Reader, settings: Settings, unsafe: boolean): FixResult {
  let version: Version = { text, snippets: readSnippets(text, read, settings) };
  for (let pass = 0; ; pass++) {
    const findings = findingsIn(version.text, version.snippets, settings);
    const next = pass < MOST_PASSES && applyChecked(version, chooseChanges(findings, unsafe), read, settings);
    if (!next) return { output: version.text, diagnostics: findings.map(({ diagnostic }) => diagnostic) };
    version = next;
  }
}

/** The fixes that do not overlap. The others wait for the next pass. */
function chooseChanges(findings: readonly Finding[], unsafe: boolean): Change[] {
  const changes = findings.flatMap(({ diagnostic: { fix }, snippet, snippetFix }) =>
    fix && (fix.safe || unsafe) ? [{ snippet, inFile: fix.edits, inSnippet: snippetFix?.edits }] : [],
  );
  let reached = 0;
  return changes
    .sort((a, b) => byPosition(reachOf(a.inFile), reachOf(b.inFile)))
    .filter(({ inFile }) => {
      const { start, end } = reachOf(inFile);
      if (start < reached) return false;
      reached = end;
      return true;
    });
}

/** Applies changes and reads the file again. A command that does not come out as meant is left as it was. */
function applyChecked(before: Version, changes: Change[], read: Reader, settings: Settings): Version | undefined {
  if (changes.length === 0) return undefined;
  const text = applyEdits(
    before.text,
    changes.flatMap(({ inFile }) => inFile),
  );
  try {
    const after = { text, snippets: readSnippets(text, read, settings) };
    if (after.snippets.length !== before.snippets.length) return undefined;
    const spoilt = spoiltSnippets(before, after, changes, settings);
    if (spoilt.size === 0) return after;
    const sound = changes.filter(({ snippet }) => !spoilt.has(snippet));
    return sound.length < changes.length ? applyChecked(before, sound, read, settings) : undefined;
  } catch (error) {
    if (error instanceof ShellError) return undefined;
    throw error;
  }
}

function spoiltSnippets(before: Version, after: Version, changes: Change[], { limits }: Settings): Set<Snippet> {
  const planned = new Map<Snippet, TextEdit[][]>(before.snippets.map((snippet) => [snippet, []]));
  for (const { snippet, inSnippet } of changes) planned.get(snippet)?.push(inSnippet ?? []);
  const respelt = new Set(changes.filter(({ inSnippet }) => !inSnippet).map(({ snippet }) => snippet));
  return new Set(
    before.snippets.filter((snippet, index) => {
      const edits = planned.get(snippet)?.flat() ?? [];
      const result = after.snippets[index];
      if (!result) return true;
      if (!respelt.has(snippet) && result.excerpt.text !== applyEdits(snippet.excerpt.text, edits)) return true;
      const faults = edits.length > 0 || respelt.has(snippet) ? faultCount(result, limits) : 0;
      return faults > 0 && faults > faultCount(snippet, limits);
    }),
  );
}
