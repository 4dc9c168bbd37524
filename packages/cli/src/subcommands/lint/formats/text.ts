import type { Colors } from '../../../io/colors.js';
import { framesOf } from '../../../io/frame.js';
import { visible } from '../../../io/visible.js';
import type { FileResult, Finding } from '../results.js';

export function textFormat(results: readonly FileResult[], colors: Colors): string {
  const entries = results.flatMap(({ path, text, findings }) => {
    const frame = framesOf(text);
    return findings.map((finding) => {
      const tint = finding.severity === 'error' ? 'red' : 'yellow';
      const place = colors.bold(`${visible(path)}:${finding.line}:${finding.column}:`);
      const severity = colors[tint](`${finding.severity}:`);
      const heading = `${place} ${severity} ${visible(finding.message)} ${colors.dim(`[${finding.rule}]`)}`;
      return `${heading}\n${frame(finding, { colors, tint })}\n\n`;
    });
  });
  return `${entries.join('')}${summaryOf(results)}\n`;
}

function summaryOf(results: readonly FileResult[]): string {
  const findings = results.flatMap((result) => result.findings);
  const count = (test: (finding: Finding) => boolean) => findings.filter(test).length;
  const errors = count(({ severity }) => severity === 'error');
  const [safe, unsafe] = [count(({ fix }) => fix?.safe === true), count(({ fix }) => fix?.safe === false)];
  const failed = results.filter(({ failure }) => failure).length;
  const fixed = results.filter((result) => result.fixed).length;
  const found =
    findings.length > 0
      ? `${counted(errors, 'error')} and ${counted(findings.length - errors, 'warning')}`
      : 'No findings';
  return [
    `${found} in ${counted(results.length - failed, 'file')}.`,
    failed > 0 && `${counted(failed, 'file')} failed.`,
    fixed > 0 && `Fixed ${counted(fixed, 'file')}.`,
    safe > 0 && `--fix mends ${safe}.`,
    unsafe > 0 && `--fix-unsafe mends ${safe + unsafe}, and may change what a command does.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
