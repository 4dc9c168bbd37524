import { BASH, decodeAnsiC, encodeAnsiC, type Parameter, type Word } from '@quahog/lexer';
import type { Context } from './context.js';
import { expandWhole } from './parts.js';
import { Pattern } from './patterns/pattern.js';
import { asPattern, Origin, type Piece } from './pieces.js';
import type { Value } from './references.js';
import { expandTildes } from './tildes.js';

/** Applies an operator that changes a value. `undefined` leaves the expansion as written. */
export function transform(context: Context, node: Parameter, value: Value): Value | undefined {
  const { unsetReads } = context;
  const change = changeFor(context, node);
  if (context.unset === 'keep' && context.unsetReads > unsetReads && node.operator?.startsWith('/') !== true)
    return undefined;
  const apply = (text: string) => {
    context.spend(text.length, node);
    return change(text);
  };
  return typeof value === 'string' ? apply(value) : value.map(apply);
}

function piecesOf(context: Context, operand: Word | undefined): Piece[] {
  return expandWhole(context, expandTildes(context, operand?.parts ?? [], 'operand'), Origin.Written).list;
}

function changeFor(context: Context, node: Parameter): (text: string) => string {
  const { operator = '', operands: [first, second] = [] } = node;
  const source = asPattern(piecesOf(context, first));
  if (operator === '@') return transformation(context, node, source);
  const pattern = new Pattern(source, context, node);

  switch (operator) {
    case '#':
    case '##':
      return (text) => text.slice(pattern.prefixEnd(text, operator === '##') ?? 0);
    case '%':
    case '%%':
      return (text) => text.slice(0, pattern.suffixStart(text, operator === '%%'));
    case '/':
    case '//':
    case '/#':
    case '/%': {
      const replacement = aroundMatch(piecesOf(context, second));
      return (text) => replace(context, node, text, matchesOf(pattern, operator, text, source === ''), replacement);
    }
    default:
      return (text) => changeCase(text, operator, source === '' ? undefined : pattern);
  }
}

type Range = [start: number, end: number];

function matchesOf(pattern: Pattern, operator: string, text: string, isEmpty: boolean): Range[] {
  if (operator === '/#') {
    const end = pattern.prefixEnd(text, true);
    return end === undefined ? [] : [[0, end]];
  }
  if (operator === '/%') {
    const start = pattern.suffixStart(text, true);
    return start === undefined ? [] : [[start, text.length]];
  }
  return isEmpty ? [] : pattern.find(text, operator === '//');
}

/** A replacement, cut at each unquoted `&`: Bash 5.2 puts the matched text there. */
function aroundMatch(pieces: readonly Piece[]): string[] {
  const cut: string[] = [];
  let current = '';
  for (const { text, origin } of pieces) {
    for (const token of origin === Origin.Quoted ? [] : text.split(/(\\[\\&]|&)/)) {
      if (token === '&') {
        cut.push(current);
        current = '';
      } else {
        current += token === '\\&' || token === '\\\\' ? token.charAt(1) : token;
      }
    }
    if (origin === Origin.Quoted) current += text;
  }
  return [...cut, current];
}

function replace(context: Context, node: Parameter, text: string, matches: Range[], replacement: string[]): string {
  const fixedLength = replacement.join('').length;
  let result = '';
  let copied = 0;
  for (const [start, end] of matches) {
    context.checkLength(result.length + fixedLength + (replacement.length - 1) * (end - start), node);
    context.spend(replacement.length, node);
    result += text.slice(copied, start) + replacement.join(text.slice(start, end));
    copied = end;
  }
  return result + text.slice(copied);
}

/** `^` raises, `,` lowers and `~` swaps; doubled, they change every character and not only the first. */
function changeCase(text: string, operator: string, pattern: Pattern | undefined): string {
  return text.replace(operator.length === 2 ? /[^]/gu : /^[^]/u, (character) => {
    if (pattern && pattern.prefixEnd(character, true) !== character.length) return character;
    const upper = character.toUpperCase();
    const changed =
      operator.startsWith('^') || (operator.startsWith('~') && upper !== character) ? upper : character.toLowerCase();
    // The C library maps one character to one, so `ß` stays.
    return changed.length === character.length ? changed : character;
  });
}

function transformation(context: Context, node: Parameter, letter: string): (text: string) => string {
  switch (letter) {
    case 'U':
      return (text) => changeCase(text, '^^', undefined);
    case 'u':
      return (text) => changeCase(text, '^', undefined);
    case 'L':
      return (text) => changeCase(text, ',,', undefined);
    case 'E':
      return (text) => decodeAnsiC(text, BASH);
    case 'Q':
      return (text) => {
        if (/[\0-\x1f\x7f]/.test(text)) return `$'${encodeAnsiC(text)}'`;
        return text === "'" ? "\\'" : `'${text.replaceAll("'", "'\\''")}'`;
      };
    default:
      throw context.error(
        'unsupported',
        `\`${context.textOf(node)}\` needs what only a shell knows of a variable`,
        node,
      );
  }
}
