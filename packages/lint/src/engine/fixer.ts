import { applyChecked, applyEdits, type Change, type TextEdit, type Version } from '@quahog/excerpts';
import { nestedSnippets, type Reader, type Snippet } from '@quahog/hosts';
import type { SourceLimits } from '@quahog/lexer';
import type { FixResult } from '../diagnostic.js';
import type { Finding } from './check.js';
import { findingsIn, readSnippets } from './document.js';
import { faultCount } from './faults.js';
import type { Settings } from './settings.js';

/** Each pass fixes one level of nesting, so this is far beyond need. It only rules out two fixes undoing each other. */
const MOST_PASSES = 50;

/** The snippets of one command. A fix may add an argument to a list, and with it a snippet, but never a command. */
type Command = readonly Snippet[];

interface PlannedFix extends Change<Command> {
  snippet: Snippet;
  /** What the edits to the file should amount to. Unset for a fix that was made in the file's own offsets. */
  inSnippet: TextEdit[] | undefined;
}

export function fixDocument(text: string, reader: Reader, settings: Settings, unsafe: boolean): FixResult {
  const read = (version: string) => byCommand(readSnippets(version, reader, settings));
  const isAsMeant = (before: Command, after: Command, fixes: readonly PlannedFix[]) =>
    hasPlannedText(before, after, fixes) && (fixes.length === 0 || !hasNewFaults(before, after, settings.limits));

  let version: Version<Command> = { text, parts: read(text) };
  for (let pass = 0; ; pass++) {
    const findings = findingsIn(version.text, version.parts.flat(), settings);
    const fixes = pass < MOST_PASSES ? planOf(findings, version.parts, unsafe) : [];
    const { version: next } = applyChecked(version, fixes, { read, isAsMeant });
    if (next.text === version.text)
      return { output: next.text, diagnostics: findings.map(({ diagnostic }) => diagnostic) };
    version = next;
  }
}

function byCommand(snippets: readonly Snippet[]): Command[] {
  const commands = new Map<unknown, Snippet[]>();
  for (const snippet of snippets) {
    const key = snippet.origin?.partOf ?? snippet;
    if (!commands.has(key)) commands.set(key, []);
    commands.get(key)?.push(snippet);
  }
  return [...commands.values()];
}

function planOf(findings: readonly Finding[], commands: readonly Command[], unsafe: boolean): PlannedFix[] {
  const commandOf = new Map(commands.flatMap((command) => command.map((snippet) => [snippet, command])));
  return findings.flatMap(({ diagnostic: { fix }, snippet, snippetFix }) => {
    const part = commandOf.get(snippet);
    return part && fix && (fix.safe || unsafe) ? { part, edits: fix.edits, snippet, inSnippet: snippetFix?.edits } : [];
  });
}

function hasPlannedText(before: Command, after: Command, fixes: readonly PlannedFix[]): boolean {
  if (fixes.some(({ inSnippet }) => !inSnippet)) return true;
  const edits = new Map<Snippet, TextEdit[][]>(before.map((snippet) => [snippet, []]));
  for (const { snippet, inSnippet = [] } of fixes) edits.get(snippet)?.push(inSnippet);
  const plannedText = (snippet: Snippet) => applyEdits(snippet.excerpt.text, edits.get(snippet)?.flat() ?? []);
  return (
    before.length === after.length && before.every((old, index) => after[index]?.excerpt.text === plannedText(old))
  );
}

function hasNewFaults(before: Command, after: Command, limits: SourceLimits): boolean {
  const countOf = (command: Command) =>
    command
      .flatMap((snippet) => [snippet, ...nestedSnippets(snippet, limits)])
      .reduce((sum, snippet) => sum + faultCount(snippet, limits), 0);
  const faults = countOf(after);
  return faults > 0 && faults > countOf(before);
}
