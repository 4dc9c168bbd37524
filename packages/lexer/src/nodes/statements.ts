import type { ErrorCode, Place } from '../basics/index.js';
import type { Comment, Invalid, Layout, Spaced, Span } from './common.js';
import type { CompoundCommand, Coproc, FunctionDefinition } from './compounds.js';
import type { Assignment, Word, WordPart } from './words.js';

export type DialectName = 'bash' | 'shell-quote' | 'glib';

/** The root of a tree. */
export interface Script extends Span {
  type: 'Script';
  /** The format of the tree, for those who save it. */
  version: 1;
  body: Statement[];
  /** The faults that a tolerant parse found, in source order. */
  errors: SyntaxFault[];
  /** Each of these three is present where the option of `parse` was not the default. */
  dialect?: DialectName;
  escape?: string | false;
  maxDepth?: number;
  layout?: Layout<'open' | 'end'>;
}

/** What a strict parse would throw, as plain data. */
export interface SyntaxFault extends Place {
  code: ErrorCode;
  message: string;
}

export type Command = SimpleCommand | CompoundCommand | FunctionDefinition | Coproc | Invalid;

/** What a list holds. A `Sequence` appears in the flat dialects only. */
export type Statement = Command | Pipeline | Not | Time | AndOr | Background | Comment | Sequence;

/** `A=1 name argument >file` */
export interface SimpleCommand extends Spaced {
  type: 'SimpleCommand';
  assignments: Assignment[];
  words: Word[];
  redirects: Redirect[];
}

export type RedirectOperator = '<' | '>' | '>>' | '>|' | '<>' | '<&' | '>&' | '&>' | '&>>' | '<<' | '<<-' | '<<<';

/** `2>file`, `{fd}<&0` or `<<END` */
export interface Redirect extends Spaced {
  type: 'Redirect';
  descriptor?: number;
  /** The `fd` of `{fd}>file`. */
  descriptorVariable?: string;
  operator: RedirectOperator;
  /** The file, descriptor or string; the delimiter of a here-document. */
  target: Word;
  hereDocument?: HereDocument;
  layout?: Layout<'open'>;
}

/** The lines that `<<` reads. They lie after the command's line, outside the range of their `Redirect`. */
export interface HereDocument extends Span {
  type: 'HereDocument';
  /** One `Literal` at most if the delimiter is quoted. The tabs that `<<-` strips are still here. */
  parts: WordPart[];
  layout?: Layout<'close'>;
}

/** `a | b |& c` */
export interface Pipeline extends Spaced {
  type: 'Pipeline';
  commands: Statement[];
  /** `operators[i]` follows `commands[i]`. */
  operators: ('|' | '|&')[];
}

/** `a && b || c`. The two operators bind equally, from the left. */
export interface AndOr extends Spaced {
  type: 'AndOr';
  commands: Statement[];
  /** `operators[i]` follows `commands[i]`. */
  operators: ('&&' | '||')[];
}

/** `! pipeline` */
export interface Not extends Spaced {
  type: 'Not';
  command?: Statement;
  layout?: Layout<'open'>;
}

/** `time pipeline`, or `time -p pipeline` when `posix`. */
export interface Time extends Spaced {
  type: 'Time';
  posix: boolean;
  command?: Statement;
  layout?: Layout<'open' | 'posix' | 'dashes'>;
}

/** `command &` */
export interface Background extends Spaced {
  type: 'Background';
  command: Statement;
}

/** Words, operators and comments with no further structure. */
export interface Sequence extends Spaced {
  type: 'Sequence';
  items: (Word | Operator | Comment)[];
}

/** `&&`, `>` or another operator in a `Sequence`. */
export interface Operator extends Spaced {
  type: 'Operator';
  text: string;
}
