import { extendGap } from '../gaps.js';
import { readHereDocuments } from '../here-documents.js';
import type { Gap, Word } from '../nodes/index.js';
import type { Scanner } from '../scanner.js';
import { ASCII, Char, isDigit } from '../syntax/characters.js';
import { isDescriptor, type OperatorRule } from '../syntax/operators.js';
import { readArithmeticCommand, readForHeader } from '../words/arithmetic.js';
import { readAssignmentOrWord } from '../words/assignments.js';
import { readLooseWord } from '../words/loose-words.js';
import { literal, readWord, wordOf } from '../words/parts.js';
import { bareText } from '../words/values.js';
import { readComment, skipBlanks, startsComment } from './blanks.js';
import { createToken, Kind, type Token } from './kinds.js';
import { At, takesAssignments } from './positions.js';

/** Reads one token. The grammar asks for each in turn, because it decides where the next one stands. */
export function nextToken(s: Scanner): Token {
  const before = readGap(s);
  const start = s.pos;
  const code = s.at(start);

  if (code === Char.None) {
    if (s.pending && !s.inParentheses) readHereDocuments(s);
    return createToken(Kind.End, '', start, start, before, undefined);
  }
  if (code !== s.escape) {
    if (code === Char.Newline && s.position !== At.flat) return readNewline(s, before);
    if (code === Char.Hash && startsComment(s, start)) {
      const comment = readComment(s);
      return createToken(Kind.Comment, '', start, s.pos, before, comment);
    }
    const operators = code < ASCII ? s.dialect.operators[code] : undefined;
    const operator = operators && readOperator(s, operators, before);
    if (operator) return operator;
  }
  return readWordToken(s, before);
}

function readGap(s: Scanner): Gap {
  const start = s.pos;
  skipBlanks(s);
  const blanks = s.since(start);
  const { carried } = s;
  if (carried === '') return blanks;
  s.carried = '';
  return extendGap(carried, blanks);
}

function readNewline(s: Scanner, before: Gap): Token {
  const start = s.pos++;
  if (s.pending) readHereDocuments(s);
  return createToken(Kind.Newline, '\n', start, start + 1, before, undefined);
}

function readOperator(s: Scanner, candidates: readonly OperatorRule[], before: Gap): Token | undefined {
  const { position, pos: start } = s;
  if (s.at(start) === Char.OpenParen && position !== At.flat) return readOpenParen(s, before);
  if (position === At.regex && s.source[start] === '|') return undefined;

  const rule = acceptOperator(s, candidates);
  if (!rule) return undefined;
  const kind = (position === At.testOperator && position.keywords?.get(rule.text)) || rule.kind;
  return createToken(kind, rule.text, start, s.pos, before, undefined);
}

function acceptOperator(s: Scanner, candidates: readonly OperatorRule[]): OperatorRule | undefined {
  const start = s.pos;
  for (const rule of candidates) {
    if (!s.accept(rule.text)) continue;
    if (rule.notBefore === undefined || s.peek() !== rule.notBefore.charCodeAt(0)) return rule;
    s.pos = start;
  }
  return undefined;
}

function readOpenParen(s: Scanner, before: Gap): Token | undefined {
  const { position, pos: start } = s;
  if (position === At.regex) return undefined;

  if (position.arithmetic === 'command') {
    const command = readArithmeticCommand(s);
    if (command) return createToken(Kind.Arithmetic, '', start, s.pos, before, command);
  } else if (position.arithmetic === 'header') {
    const header = readForHeader(s);
    if (header && 'parts' in header) return createToken(Kind.Word, '', start, s.pos, before, header);
    if (header) return createToken(Kind.ForHeader, '', start, s.pos, before, header);
  }

  s.pos = start + 1;
  skipBlanks(s);
  if (s.accept(')')) return createToken(Kind.EmptyParens, '()', start, s.pos, before, undefined);
  s.pos = start + 1;
  return createToken(Kind.OpenParen, '(', start, s.pos, before, undefined);
}

function readWordToken(s: Scanner, before: Gap): Token {
  const { position, pos: start } = s;
  const node = position.assignments ? readAssignmentOrWord(s) : readPlainWord(s);
  const { end } = node;

  if (node.type === 'ArrayEntry') return createToken(Kind.ArrayEntry, '', start, end, before, node);
  if (node.type === 'Assignment') {
    if (position !== At.latePrefix) s.position = At.prefix;
    return createToken(Kind.Assignment, '', start, end, before, node);
  }

  const first = s.at(start);
  if (position.descriptors && (isDigit(first) || first === Char.OpenBrace)) {
    const redirect = readRedirectAfter(s, node, before);
    if (redirect) return redirect;
  }

  const isName = position.assignments === 'full' || position.assignments === 'plain';
  if (position.keywords || isName) {
    const text = bareText(node) ?? '';
    const keyword = position.keywords?.get(text);
    if (keyword) return createToken(keyword, text, start, end, before, undefined);
    if (isName) s.position = takesAssignments(text) ? At.declaration : At.word;
  }
  return createToken(Kind.Word, '', start, end, before, node);
}

function readPlainWord(s: Scanner): Word {
  if (s.dialect.unmatchedQuote === 'blank') return readLooseWord(s);
  // The `-` that closes a descriptor is a word whatever follows it.
  if (s.position === At.duplicate && s.at(s.pos) === Char.Dash)
    return wordOf([literal(s, s.pos, ++s.pos)], s.pos - 1, s.pos);
  return readWord(s, s.position.region ?? s.dialect.word);
}

/** Reads the redirect operator that makes `word` a descriptor, if there is one. */
function readRedirectAfter(s: Scanner, word: Word, before: Gap): Token | undefined {
  const code = s.peek();
  if (code !== Char.Less && code !== Char.Greater) return undefined;
  const descriptor = bareText(word);
  if (descriptor === undefined || !isDescriptor(descriptor)) return undefined;
  const rule = acceptOperator(s, s.dialect.operators[code] ?? []);
  return rule && createToken(Kind.Redirect, rule.text, word.start, s.pos, before, descriptor);
}
