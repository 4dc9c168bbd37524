import { isName } from '../basics/index.js';
import type { ArithmeticVariable, Word } from '../nodes/index.js';
import { DEFAULT_MAX_DEPTH } from '../scanner/limits.js';
import type { TokenKind } from '../syntax/kinds.js';
import { createToken, type Token } from '../tokens/token.js';
import { ArithmeticKind as Kind } from './kinds.js';
import { numberValue } from './numbers.js';
import { ArithmeticText, HOLE } from './text.js';

const TOKEN = /([A-Za-z_]\w*(?![\w\0])|[\w\0][\w#@\0]*)|\+\+|--|<<=?|>>=?|\*\*|&&|\|\||[-+*/%&|^<>=!]=|[^ \t\n\r]/gu;
const NEXT_CHARACTER = /[ \t\n\r]*(.?)/y;

const OPERATORS = new Map(
  (
    [
      ['+ -', Kind.Sign],
      ['! ~', Kind.Not],
      ['**', Kind.Power],
      ['* / % << >> < <= > >= == != & ^ | && ||', Kind.Binary],
      ['= += -= *= /= %= &= |= ^= <<= >>=', Kind.Assign],
      ['?', Kind.Question],
      [':', Kind.Colon],
      [',', Kind.Comma],
      ['(', Kind.OpenParen],
      [')', Kind.CloseParen],
    ] as const
  ).flatMap(([symbols, kind]) => symbols.split(' ').map((symbol) => [symbol, kind] as const)),
);

/** The tokens of an arithmetic expression, the last of which is `End`. No text is refused here. */
export function arithmeticTokens(word: Word): Token[] {
  const text = new ArithmeticText(word);
  const { value } = text;
  const tokens: Token[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(value); match; match = TOKEN.exec(value)) {
    let [symbol] = match;
    if (match[1] !== undefined) {
      const end = /^\d/.test(symbol) ? TOKEN.lastIndex : endOfSubscript(value, TOKEN.lastIndex);
      tokens.push(operandToken(text, symbol, match.index, end));
      TOKEN.lastIndex = end;
      continue;
    }
    let kind: TokenKind | undefined = OPERATORS.get(symbol);
    if (symbol === '++' || symbol === '--') kind = updateKind(tokens.at(-1), nextCharacter(value, TOKEN.lastIndex));
    if (kind === Kind.Sign) [symbol, TOKEN.lastIndex] = [symbol.charAt(0), match.index + 1];
    const { start, end } = text.cut(match.index, TOKEN.lastIndex);
    tokens.push(createToken(kind ?? Kind.Stray, symbol, symbol, start, end, '', undefined));
  }
  tokens.push(createToken(Kind.End, '', '', word.end, word.end, '', undefined));
  return tokens;
}

function nextCharacter(text: string, from: number): string {
  NEXT_CHARACTER.lastIndex = from;
  return NEXT_CHARACTER.exec(text)?.[1] ?? '';
}

/** `++` and `--` are one token only beside a name: `1--2` is a subtraction. An expansion may be a name or a number. */
function updateKind(previous: Token | undefined, next: string): TokenKind {
  const before = previous?.tokenType;
  if (before === Kind.Variable) return Kind.Postfix;
  if (before === Kind.Expansion && !/[\w\0(]/.test(next)) return Kind.Postfix;
  const followsOperand = before === Kind.Expansion || before === Kind.Number || before === Kind.CloseParen;
  return isName(next) || (next === HOLE && !followsOperand) ? Kind.Prefix : Kind.Sign;
}

/** The offset after the `[…]` at `from`, or `from` itself if none is there. */
function endOfSubscript(text: string, from: number): number {
  if (text[from] !== '[') return from;
  for (let [offset, depth] = [from, 0]; offset < text.length && depth <= DEFAULT_MAX_DEPTH; offset++) {
    if (text[offset] === '[') depth++;
    else if (text[offset] === ']' && --depth === 0) return offset + 1;
  }
  return from;
}

function operandToken(text: ArithmeticText, symbol: string, from: number, to: number): Token {
  const nameEnd = from + symbol.length;
  const head = text.cut(from, isName(symbol) ? nameEnd : to);
  const { start, end, parts } = head;
  const token = (kind: TokenKind, payload: unknown, last = end) =>
    createToken(kind, symbol, symbol, start, last, '', payload);

  if (isName(symbol)) {
    const variable: ArithmeticVariable = { type: 'ArithmeticVariable', start, end, name: symbol };
    if (to > nameEnd) {
      variable.subscript = text.cut(nameEnd + 1, to - 1);
      variable.end = text.cut(to - 1, to).end;
    }
    return token(Kind.Variable, variable, variable.end);
  }
  if (parts.some(({ type }) => type !== 'Literal')) return token(Kind.Expansion, head);
  const value = numberValue(symbol);
  if (value === undefined) return token(Kind.Stray, undefined);
  return token(Kind.Number, { type: 'ArithmeticNumber', start, end, value: Number(value), raw: symbol });
}
