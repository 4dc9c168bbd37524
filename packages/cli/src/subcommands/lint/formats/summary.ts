import { visible } from '../../../io/visible.js';
import { counted, summaryOfOutcomes } from '../../../project/outcomes.js';
import type { FileResult, Finding, View } from './results.js';

/** The counts by rule, and then the totals. */
export function summaryOf(results: readonly FileResult[], view: View): string {
  const findings = results.flatMap((result) => result.findings);
  const fixable = results.flatMap((result) => (result.isVendoredOrFixture ? [] : result.findings));
  const count = (test: (finding: Finding) => boolean) => fixable.filter(test).length;
  const [safe, unsafe] = [count(({ fix }) => fix?.safe === true), count(({ fix }) => fix?.safe === false)];
  const read = results.filter((result) => result.findings.length > 0 || !(result.failure ?? result.skipped)).length;
  const fixed = results.filter((result) => result.fixed).length;
  const known = results.reduce((sum, result) => sum + result.known, 0);
  const baseline = visible(view.baseline.name);
  const totals = [
    `${totalOf(findings, known, view)} in ${counted(read, 'file')}.`,
    ...summaryOfOutcomes(results),
    fixed > 0 && `Fixed ${counted(fixed, 'file')}.`,
    view.baseline.isUpdated
      ? `Recorded ${counted(known, 'finding')} in ${baseline}.`
      : known > 0 && `${baseline} hides ${counted(known, 'known finding')}.`,
  ];
  const fixes = [
    safe > 0 && `--fix can fix ${safe}.`,
    unsafe > 0 && `--fix-unsafe can fix ${safe + unsafe}, and may change what a command does.`,
  ];
  const sentences = [totals, fixes, adviceOn(findings, view)].map((line) => line.filter(Boolean).join(' '));
  return [...countsByRule(findings, view), ...sentences].filter(Boolean).join('\n');
}

/** Most findings of `lint` are no bugs, so it says which to read first. */
function adviceOn(findings: readonly Finding[], { isCheck, isQuiet, baseline }: View): string[] {
  const bugs = findings.filter(({ category }) => category === 'correctness').length;
  if (isCheck || isQuiet || baseline.isUpdated || findings.length === 0) return [];
  const share = bugs === 0 ? 'None is a likely bug' : bugs === 1 ? '1 is a likely bug' : `${bugs} are likely bugs`;
  if (bugs === findings.length) return [`${share}.`];
  return [
    `${share}; quahog check reports only ${bugs === 0 ? 'such bugs' : 'those'}.`,
    '--update-baseline accepts the findings of today.',
  ];
}

function totalOf(findings: readonly Finding[], known: number, { isQuiet }: View): string {
  if (findings.length === 0) return `No ${known > 0 ? 'new ' : ''}${isQuiet ? 'errors' : 'findings'}`;
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return counted(errors, 'error') + (isQuiet ? '' : ` and ${counted(findings.length - errors, 'warning')}`);
}

/** A row for each rule and severity: warnings before errors, and the most frequent first. */
function countsByRule(findings: readonly Finding[], { colors }: View): string[] {
  const rows = (['warning', 'error'] as const).flatMap((severity) => {
    const counts = new Map<string, number>();
    for (const { rule } of findings.filter((finding) => finding.severity === severity)) {
      counts.set(rule, (counts.get(rule) ?? 0) + 1);
    }
    return [...counts].sort(([, a], [, b]) => b - a).map(([rule, count]) => ({ severity, rule, count: String(count) }));
  });
  const width = Math.max(...rows.map(({ count }) => count.length)) + 1;
  return rows.map(({ severity, rule, count }) => {
    const tint = severity === 'error' ? colors.red : colors.yellow;
    return `${count.padStart(width)} ${tint(severity.padEnd('warning'.length))} ${rule}`;
  });
}
