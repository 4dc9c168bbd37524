import type { ArrayValue, CommandSubstitution, Layout, Statement, WordPart } from '../nodes/index.js';
import type { Enclosed, Fault, Scanner } from '../scanner/scanner.js';
import { Char } from '../syntax/characters.js';
import { Kind } from '../syntax/kinds.js';
import type { Position } from '../syntax/position.js';
import { At } from '../syntax/positions.js';
import { invalid } from './deferred.js';
import { opaque } from './opaque.js';

/** Lets the grammar read a list inside a word. It has here-documents of its own. */
export function readNested<Items>(
  s: Scanner,
  start: number,
  at: Position,
  read: () => Enclosed<Items>,
): Enclosed<Items> {
  const { position, pending, inParentheses, inBraces } = s;
  s.enter(start);
  s.position = at;
  s.pending = undefined;
  s.inBraces = false;
  const enclosed = read();
  s.leave();
  s.position = position;
  s.inParentheses = inParentheses;
  s.inBraces = inBraces;
  // A body that had not started by the closing parenthesis follows the outer line.
  const unread = s.pending as Scanner['pending'];
  if (pending && unread) for (const hereDocument of unread) pending.push(hereDocument);
  s.pending = pending ?? unread;
  return enclosed;
}

function readParenthesized(s: Scanner, start: number): Enclosed<Statement[]> {
  return readNested(s, start, At.command, () => {
    s.inParentheses = true;
    return s.rules.readStatements(s, Kind.CloseParen);
  });
}

/** The layout of a list in parentheses. A missing `)` is reported, and only the gap before it is kept. */
function layoutOf(
  s: Scanner,
  { close, closed }: Enclosed<unknown>,
  open: string,
  start: number,
): Layout<'open' | 'end' | 'close'> {
  if (closed) return { open, close };
  const opener = open.length > 2 ? `${open.charAt(0)}(` : open;
  s.fail('unterminated-expansion', `this \`${opener}\` has no closing \`)\``, start, start + open.length);
  return { open, end: close, close: '' };
}

/** Reads on from just after the `$` at `start`. */
export function readCommandSubstitution(s: Scanner, start: number): WordPart {
  s.take();
  const open = s.since(start);
  // Bash only counts the parentheses of a `$((` that is not arithmetic, and parses it when it runs.
  const outerFaults = s.faults;
  const deferred: Fault[] | undefined = s.peek() === Char.OpenParen ? (s.faults = []) : undefined;
  const waiting = s.pending?.length ?? 0;
  const enclosed = readParenthesized(s, start);
  s.faults = outerFaults;

  const layout = layoutOf(s, enclosed, open, start);
  const end = s.pos;
  const node: CommandSubstitution = {
    type: 'CommandSubstitution',
    start,
    end,
    body: enclosed.items,
    backquoted: false,
    layout,
  };
  return deferred?.[0] ? invalid(deferred[0], [node], start, end) : checkBodies(s, node, waiting);
}

export function readProcessSubstitution(s: Scanner): WordPart | undefined {
  const start = s.pos;
  const operator = s.at(start) === Char.Less ? '<' : '>';
  if (!s.accept(`${operator}(`)) return undefined;
  const open = s.since(start);
  const waiting = s.pending?.length ?? 0;
  const enclosed = readParenthesized(s, start);
  const layout = layoutOf(s, enclosed, open, start);
  return checkBodies(
    s,
    { type: 'ProcessSubstitution', start, end: s.pos, operator, body: enclosed.items, layout },
    waiting,
  );
}

/** Bash takes the body of `$(cat <<E)` from the very next line, even if that is in the middle of a quote or a command. */
export function checkBodies(s: Scanner, node: WordPart, waitingBefore: number): WordPart {
  const isWaiting = (s.pending?.length ?? 0) > waitingBefore;
  return isWaiting ? opaque(node, 'a here-document in this substitution has its body outside it') : node;
}

export function readArrayValue(s: Scanner): ArrayValue {
  const start = s.pos++;
  const enclosed = readNested(s, start, At.arrayElement, () => s.rules.readElements(s));
  return { type: 'ArrayValue', start, end: s.pos, elements: enclosed.items, layout: layoutOf(s, enclosed, '(', start) };
}
