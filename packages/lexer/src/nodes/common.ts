import type { ErrorCode } from '../basics/index.js';
import type { WordPart } from './words.js';

/** Half-open UTF-16 offsets into the source. A node that was built, not parsed, has an empty range. */
export interface Span {
  start: number;
  end: number;
}

/** Blanks, line ends and line continuations as written; a list where comments stand among them. */
export type Gap = string | (string | Comment)[];

/**
 * How a node's own keywords and brackets were written, each with the gap before it. The printer chooses a spelling
 * for an entry that is absent or no longer fits. An empty entry is a token that a tolerant parse found missing.
 * `end` is the gap after a list that no token closes.
 */
export type Layout<Slot extends string> = { [Name in Slot]?: Gap };

/** A node that stands apart from its neighbours. */
export interface Spaced extends Span {
  /** The gap before the node. */
  before?: Gap;
  /** The `;`, `&`, `|`, `&&` or `||` after the node, with the gap before that. */
  after?: Gap;
}

/** `# text` */
export interface Comment extends Spaced {
  type: 'Comment';
  /** Everything after the `#`. */
  text: string;
}

/**
 * Text that Bash refuses only when it gets there, such as `${a b}`; a fault that a tolerant parse stepped over; or, with
 * the code `unsupported`, valid text that Bash reads twice, and that may hide a command.
 */
export interface Invalid extends Spaced {
  type: 'Invalid';
  code: ErrorCode;
  message: string;
  /** The text, with whatever expansions and commands could be read in it. */
  parts: WordPart[];
}
