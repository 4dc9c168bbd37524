import { byPosition } from '@quahog/hosts';
import type { Span } from '@quahog/lexer';
import type { Fix } from '../diagnostic.js';
import type { Report, Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { RuleError } from '../rule-error.js';
import type { CustomRule, RuleContext } from './types.js';

export function ruleOfCode(name: string, custom: CustomRule): Rule {
  if (typeof custom?.check !== 'function') throw new TypeError(`the rule ${name} must have a check function`);
  return {
    summary: String(custom.summary ?? "A rule of this project's own."),
    reason: String(custom.reason ?? ''),
    severity: custom.severity ?? 'warning',
    examples: { bad: [], good: [] },
    check(tree, report) {
      try {
        expectFinished(custom.check(contextOf(tree, report)));
      } catch (error) {
        throw new RuleError(name, tree.locate({ start: 0, end: tree.text.length }), error);
      }
    },
  };
}

function contextOf({ text, script, snippet }: Tree, report: Report): RuleContext {
  return {
    source: text,
    script,
    shell: snippet.runner === 'bash' ? 'bash' : 'sh',
    host: snippet.host,
    report(range, message, fix) {
      if (typeof message !== 'string') throw new TypeError('report takes a range and then a message');
      report(checkedRange(range, text), message, fix && checkedFix(fix, text));
    },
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
