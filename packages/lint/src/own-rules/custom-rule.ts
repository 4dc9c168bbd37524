import { parse } from '@quahog/ast';
import { byPosition } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import type { Fix } from '../diagnostic.js';
import type { Report, Rule } from '../engine/rule.js';
import { RuleError } from '../rule-error.js';
import { onArgumentLists } from './argument-lists.js';
import type { CustomRule, RuleContext } from './types.js';

export function ruleOfCode(name: string, custom: CustomRule): Rule {
  if (typeof custom?.check !== 'function') throw new TypeError(`the rule ${name} must have a check function`);
  const run = (facts: Omit<RuleContext, 'report'>, place: Span, report: Report) => {
    try {
      expectFinished(custom.check({ ...facts, report: checkedReport(report, facts.source) }));
    } catch (error) {
      throw new RuleError(name, place, error);
    }
  };
  return {
    summary: String(custom.summary ?? "A rule of this project's own."),
    reason: String(custom.reason ?? ''),
    severity: custom.severity ?? 'warning',
    category: custom.category ?? 'correctness',
    examples: { bad: [], good: [] },
    runners: ['sh', 'ash', 'bash', 'split', 'exec'],
    check({ text: source, script, snippet, locate }, report) {
      const [{ runner }, host] = [snippet.shell, snippet.origin?.host];
      if (runner === 'split' || runner === 'exec') return;
      const shell = runner === 'bash' ? 'bash' : 'sh';
      run({ source, script, shell, host }, locate({ start: 0, end: source.length }), report);
    },
    checkInFile: onArgumentLists(({ source, host, start, end }, report) => {
      const script = parse(source, { tolerant: true, maxLength: Infinity });
      if (script.errors.length === 0) run({ source, script, shell: 'split', host }, { start, end }, report);
    }),
  };
}

function checkedReport(report: Report, source: string): RuleContext['report'] {
  return (range, message, fix) => {
    if (typeof message !== 'string') throw new TypeError('report takes a range and then a message');
    report(checkedRange(range, source), message, fix && checkedFix(fix, source));
  };
}

/** What an async rule reports later would be lost. */
function expectFinished(result: unknown): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => {});
  throw new TypeError('check must not be async');
}

function checkedRange(range: Span | undefined, source: string): Span {
  const { start = NaN, end = NaN } = range ?? {};
  const isInside =
    Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= source.length;
  if (isInside) return { start, end };
  throw new RangeError(`a range needs a start and an end from 0 to ${source.length}, not ${start} and ${end}`);
}

function checkedFix({ safe, edits }: Fix, source: string): Fix {
  if (!Array.isArray(edits) || edits.length === 0 || edits.some((edit) => typeof edit?.text !== 'string')) {
    throw new TypeError('a fix needs a list of edits, each with start, end and text');
  }
  const sorted = edits.map((edit) => ({ ...checkedRange(edit, source), text: edit.text })).sort(byPosition);
  if (sorted.some(({ start }, index) => start < (sorted[index - 1]?.end ?? 0))) {
    throw new RangeError('the edits of a fix must not overlap');
  }
  return { safe: safe === true, edits: sorted };
}
