import type { CommandSubstitution, WordPart } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import { Char } from '../syntax/characters.js';
import { Kind } from '../syntax/kinds.js';
import { At } from '../syntax/positions.js';
import { checkBodies, readNested } from './substitutions.js';

/**
 * The rest of `${ name }`, which is some template's placeholder and no command: nothing ends a command before its `}`.
 * Reading it as a bad parameter, as Bash 5.2 does, keeps the fault inside the braces.
 */
const PADDED_NAME = /[ \t]+[^\s;&{([\\'"`$#}][^\n;&{([\\'"`$#}]*\}/y;

/** Reads Bash 5.3's `${ list; }` or `${| list; }` on from just after the `${` at `start`, if that is what it opens. */
export function readBracedSubstitution(s: Scanner, start: number): WordPart | undefined {
  const next = s.peek();
  if (next !== Char.Space && next !== Char.Tab && next !== Char.Newline && next !== Char.Bar) return undefined;
  PADDED_NAME.lastIndex = s.pos;
  if (PADDED_NAME.test(s.source)) return undefined;

  const braces = s.accept('|') ? 'reply' : 'output';
  const open = s.since(start);
  const waiting = s.pending?.length ?? 0;
  const { items, close, closed } = readNested(s, start, At.command, () => {
    s.inParentheses = false;
    s.inBraces = true;
    return s.rules.readStatements(s, Kind.CloseBrace);
  });
  if (!closed) {
    const message = 'this `${` starts a command, and has no closing `}` after a `;` or a new line';
    s.fail('unterminated-expansion', message, start, start + open.length);
  }
  const layout = closed ? { open, close } : { open, end: close, close: '' };
  const node: CommandSubstitution = {
    type: 'CommandSubstitution',
    start,
    end: s.pos,
    body: items,
    backquoted: false,
    braces,
    layout,
  };
  return checkBodies(s, node, waiting);
}
