import type { RuleSettings } from '@quahog/lint';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { EXIT_BAD_USAGE, Failure } from '../../failure.js';
import { encode } from '../../io/encoding.js';
import { jsonText } from '../../io/json-text.js';
import { Baseline, BASELINE_VERSION, type Entry } from '../../linter/baseline.js';
import { fingerprintOf } from '../../linter/fingerprints.js';
import type { RuleSet } from '../../linter/rule-set.js';
import type { Config } from '../../project/config.js';
import { pathWithin } from '../../project/files.js';
import type { Project } from '../../project/project.js';
import { replaceFile } from '../../project/replace-file.js';
import type { FileResult } from './formats/results.js';

/** What a run looked at. It says nothing about any other file or rule. */
export interface Coverage {
  paths: readonly string[];
  project: Project;
  ruleSetFor(config: Config): RuleSet;
  /** From the flags. */
  rules: RuleSettings;
  /** `check` sees only some findings of a rule, so it cannot tell that an entry is out of date. It only adds. */
  isCheck: boolean | undefined;
}

/** Writes the findings of a run to the baseline, and keeps the entries that the run did not check. */
export function updateBaseline(old: Baseline, results: readonly FileResult[], coverage: Coverage): Baseline {
  const linted = results.filter(({ failure }) => !failure);
  const lintedNames = new Set(linted.map(({ path }) => old.nameOf(path)));
  const kept = old.entries.filter(({ file, rule }) => {
    const path = resolve(dirname(old.path), file);
    return lintedNames.has(file) ? coverage.isCheck || !wasChecked(rule, path, coverage) : !isGone(path, coverage);
  });
  const found = linted.flatMap(({ path, text, findings }) => {
    const file = old.nameOf(path);
    const added = coverage.isCheck ? old.sift(path, text, findings).fresh : findings;
    return added.map((finding) => ({ file, ...fingerprintOf(finding, text), count: 1 }));
  });
  const findings = sortedAndCounted([...kept, ...found]);
  write(old.path, Buffer.from(jsonText({ version: BASELINE_VERSION, findings })));
  return new Baseline(old.path, findings);
}

/** A rule that the config turns off has no findings. One that is off in this run alone, or not loaded, may have some. */
function wasChecked(rule: string, path: string, { project, ruleSetFor, rules }: Coverage): boolean {
  if (rules[rule] !== undefined) return rules[rule] !== 'off';
  const config = project.configOf(path);
  return (
    config.settingsFor(path).rules?.[rule] !== undefined ||
    (ruleSetFor(config).byName.get(rule)?.severity ?? 'off') !== 'off'
  );
}

function isGone(path: string, { paths, project }: Coverage): boolean {
  const isCovered = paths.some((given) => resolve(given) === path || pathWithin(given, path) !== undefined);
  return isCovered && (!existsSync(encode(path)) || project.ignores(path));
}

/** The order is that of code units, which no locale changes. */
function sortedAndCounted(entries: readonly Entry[]): Entry[] {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const key = [entry.file, entry.rule, entry.context, entry.text].join('\0');
    byKey.set(key, { ...entry, count: entry.count + (byKey.get(key)?.count ?? 0) });
  }
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
}

function write(path: string, after: Buffer): void {
  const before = existsSync(path) ? readFileSync(path) : undefined;
  try {
    if (!before?.equals(after)) replaceFile(path, before, after);
  } catch (error) {
    throw error instanceof Failure ? new Failure(error.message, { ...error.details, exitCode: EXIT_BAD_USAGE }) : error;
  }
}
