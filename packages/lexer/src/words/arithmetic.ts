import { errorAt } from '../basics/index.js';
import type { ArithmeticCommand, ArithmeticExpansion, Word, WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import type { ForHeader } from '../syntax/kinds.js';
import { ARITHMETIC, ARITHMETIC_TEXT, FOR_HEADER, SUBSCRIPT, type Region } from '../syntax/regions.js';
import { invalid } from './deferred.js';
import { markRaw, rawLiteral, readWord, wordOf } from './parts.js';

interface DoubleParentheses {
  /** The text inside, cut at each `;` in a `for` header. */
  sections: [Word, ...Word[]];
  layout: { open: string; close: string };
}

/** Reads `((…))` for a construct at `start`. If it turns out to be `((a) …)`, the scanner is left as it was. */
function readDoubleParentheses(s: Scanner, start: number, region: Region): DoubleParentheses | undefined {
  const from = s.pos;
  if (s.notArithmetic?.has(from) || !s.accept('((')) return undefined;
  const open = s.since(start);
  const faultCount = s.faults?.length ?? 0;
  const pendingCount = s.pending?.length ?? 0;

  s.enter(start);
  const sections: DoubleParentheses['sections'] = [readWord(s, region)];
  while (s.accept(';')) sections.push(readWord(s, region));
  s.leave();

  const closeStart = s.pos;
  if (closeStart === s.end) {
    s.fail('unterminated-expansion', 'this `((` has no closing `))`', from, start + open.length);
  } else if (!s.accept('))')) {
    if ((s.budgetForRetries().left -= closeStart - from) < 0) {
      throw errorAt(
        'limit',
        'too much here is nested in a `((` that is not arithmetic (the maxDepth limit)',
        s.source,
        from,
        from + 2,
      );
    }
    (s.notArithmetic ??= new Set()).add(from);
    s.pos = from;
    s.faults?.splice(faultCount);
    s.pending?.splice(pendingCount);
    return undefined;
  }
  return { sections, layout: { open, close: s.since(closeStart) } };
}

/** Reads on from just after the `$` at `start`. */
export function readArithmeticExpansion(s: Scanner, start: number): ArithmeticExpansion | undefined {
  const found = readDoubleParentheses(s, start, ARITHMETIC);
  return (
    found && { type: 'ArithmeticExpansion', start, end: s.pos, expression: found.sections[0], layout: found.layout }
  );
}

/** Reads on from just after the `$[` at `start`. */
export function readBracketedArithmetic(s: Scanner, start: number): ArithmeticExpansion {
  const open = s.since(start);
  s.enter(start);
  const expression = readWord(s, SUBSCRIPT);
  s.leave();
  if (!s.accept(']')) s.fail('unterminated-expansion', 'this `$[` has no closing `]`', start, expression.start);
  const layout = { open, close: s.since(expression.end) };
  return { type: 'ArithmeticExpansion', start, end: s.pos, expression, bracketed: true, layout };
}

/** Reads all that is left as the inside of a `$((…))`. */
export function readArithmeticText(s: Scanner): Word {
  return readWord(s, ARITHMETIC_TEXT);
}

export function readArithmeticCommand(s: Scanner): ArithmeticCommand | undefined {
  const start = s.pos;
  const found = readDoubleParentheses(s, start, ARITHMETIC);
  if (!found) return undefined;
  const { sections, layout } = found;
  return {
    type: 'ArithmeticCommand',
    start,
    end: s.pos,
    before: '',
    after: '',
    expression: sections[0],
    redirects: [],
    layout,
  };
}

/** A header without its three expressions comes back as a word that holds an `Invalid`. */
export function readForHeader(s: Scanner): ForHeader | Word | undefined {
  const start = s.pos;
  const found = readDoubleParentheses(s, start, FOR_HEADER);
  if (!found) return undefined;
  const [init, test, update, extra] = found.sections;
  if (test && update && !extra) return { init, test, update, ...found.layout };

  const fault = {
    code: 'unexpected-token',
    message: 'this `for` needs three expressions, with `;` between them',
  } as const;
  s.fail(fault.code, fault.message, start, s.pos);
  let written = start;
  const parts: WordPart[] = found.sections.flatMap((section) => {
    const punctuation = rawLiteral(s, written, section.start);
    written = section.end;
    return [punctuation, ...markRaw(section.parts)];
  });
  parts.push(rawLiteral(s, written, s.pos));
  return wordOf([invalid(fault, parts, start, s.pos)], start, s.pos);
}
