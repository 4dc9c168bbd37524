import { applyChecked, applyEdits, partByPart, type Change, type TextEdit } from '@quahog/excerpts';
import { nestedSnippets, type Reader, type Snippet } from '@quahog/hosts';
import type { SourceLimits } from '@quahog/lexer';
import type { Diagnostic, FixResult } from '../diagnostic.js';
import type { Finding } from './check.js';
import { findingsIn, readSnippets } from './document.js';
import { faultCount } from './faults.js';
import { FixedPlaces } from './fixed-places.js';
import type { Settings } from './settings.js';
import { diagnosticsOf } from './whole-file.js';

/** Each pass fixes one level of nesting, so this is far beyond need. It only ends a chain of fixes that call for each other. */
const MOST_PASSES = 50;

/** The snippets of one command. A fix may add an argument to a list, and with it a snippet, but never a command. */
type Command = readonly Snippet[];

interface PlannedFix extends Change {
  part: number;
  diagnostic: Diagnostic;
  snippet: Snippet;
  /** What the edits to the file should amount to. Unset for a fix that was made in the file's own offsets. */
  inSnippet: TextEdit[] | undefined;
}

export function fixDocument(text: string, reader: Reader, settings: Settings, unsafe: boolean): FixResult {
  let findings: Finding[] = [];
  let passes = 0;
  const fixed = new FixedPlaces(text);
  const output = applyChecked<readonly Command[], PlannedFix>(text, {
    read: (version) => byCommand(readSnippets(version, reader, settings)),
    plan({ text: version, reading: commands }, last) {
      if (last?.applied.length === 0) return [];
      findings = findingsIn(version, commands.flat(), settings);
      fixed.advance(last?.applied ?? [], version);
      const open = findings.filter(({ diagnostic }) => !fixed.has(diagnostic));
      return ++passes > MOST_PASSES ? [] : planOf(open, commands, unsafe);
    },
    faultsIn: partByPart((before, after, fixes) => {
      const isSound =
        hasPlannedText(before, after, fixes) && (fixes.length === 0 || !hasNewFaults(before, after, settings.limits));
      return isSound ? [] : [{ suspects: fixes }];
    }),
  });
  return { output, diagnostics: diagnosticsOf(output, reader.host, findings, settings) };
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
  const parts = new Map(commands.flatMap((command, part) => command.map((snippet) => [snippet, part])));
  return findings.flatMap(({ diagnostic, snippet, snippetFix }) => {
    const { fix } = diagnostic;
    const part = parts.get(snippet) ?? -1;
    return fix && (fix.safe || unsafe)
      ? { part, edits: fix.edits, diagnostic, snippet, inSnippet: snippetFix?.edits }
      : [];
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
