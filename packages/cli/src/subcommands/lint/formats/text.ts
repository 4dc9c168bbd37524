import { framesOf } from '../../../io/frame.js';
import { visible, visiblePath } from '../../../io/visible.js';
import { counted } from '../../../project/outcomes.js';
import type { FileResult, Finding, View } from './results.js';
import { summaryOf } from './summary.js';

/** On a terminal, a rule with more warnings than `MOST_UNFOLDED` shows only its first few. */
const MOST_UNFOLDED = 5;
const SHOWN_WHEN_FOLDED = 2;
const LEAST_WIDTH = 20;

interface Entry {
  file: string;
  finding: Finding;
  frame: ReturnType<typeof framesOf>;
}

export function textFormat(results: readonly FileResult[], view: View): string {
  const entries = results.flatMap(({ name, text, findings }) => {
    const frame = framesOf(text);
    return findings.map((finding) => ({ file: name, finding, frame }));
  });
  const blocks = view.isTerminal ? forTerminal(entries, view) : entries.map((entry) => blockOf(entry, view));
  return `${[...blocks, summaryOf(results, view)].join('\n\n')}\n`;
}

/** The end of the output is what stays on the screen, so the errors come last. */
function forTerminal(entries: readonly Entry[], view: View): string[] {
  const warnings = new Map<string, Entry[]>();
  for (const entry of entries.filter(({ finding }) => finding.severity === 'warning')) {
    if (!warnings.has(entry.finding.rule)) warnings.set(entry.finding.rule, []);
    warnings.get(entry.finding.rule)?.push(entry);
  }
  const folded = new Map([...warnings].filter(([, peers]) => peers.length > MOST_UNFOLDED && !view.showsAll));
  const shown = (severity: string) =>
    entries
      .filter(({ finding }) => finding.severity === severity && (severity === 'error' || !folded.has(finding.rule)))
      .map((entry) => blockOf(entry, view));
  return [...[...folded].flatMap(([rule, peers]) => foldOf(rule, peers, view)), ...shown('warning'), ...shown('error')];
}

function foldOf(rule: string, entries: readonly Entry[], view: View): string[] {
  const hidden = entries.slice(SHOWN_WHEN_FOLDED);
  const files = counted(new Set(hidden.map(({ file }) => file)).size, 'file');
  return [
    ...entries.slice(0, SHOWN_WHEN_FOLDED).map((entry) => blockOf(entry, view)),
    view.colors.yellow(`... and ${hidden.length} more of ${rule} in ${files}. --all shows them.`),
  ];
}

function blockOf({ file, finding, frame }: Entry, { colors, columns }: View): string {
  const tint = finding.severity === 'error' ? 'red' : 'yellow';
  const place = colors.bold(`${visiblePath(file)}:${finding.line}:${finding.column}:`);
  const severity = colors[tint](`${finding.severity}:`);
  const heading = `${place} ${severity} ${visible(finding.message)} ${colors.dim(`[${finding.rule}]`)}`;
  // A line that wraps would part from its carets.
  const width = columns && Math.max(columns - ` ${finding.line} | `.length, LEAST_WIDTH);
  return `${heading}\n${frame(finding, { colors, tint, width })}`;
}
