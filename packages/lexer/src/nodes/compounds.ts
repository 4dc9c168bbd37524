import type { Comment, Layout, Spaced } from './common.js';
import type { Condition } from './conditions.js';
import type { Redirect, Statement } from './statements.js';
import type { Word } from './words.js';

export type CompoundCommand =
  Group | Subshell | If | While | Until | For | Select | ArithmeticFor | Case | TestCommand | ArithmeticCommand;

interface Compound<Slot extends string = never> extends Spaced {
  redirects: Redirect[];
  layout?: Layout<'open' | 'close' | Slot>;
}

/** `{ list; }` */
export interface Group extends Compound {
  type: 'Group';
  body: Statement[];
}

/** `(list)` */
export interface Subshell extends Compound {
  type: 'Subshell';
  body: Statement[];
}

/** `if a; then b; elif c; then d; else otherwise; fi` */
export interface If extends Compound<'else'> {
  type: 'If';
  clauses: IfClause[];
  otherwise?: Statement[];
}

/** `if condition; then body`, or the same with `elif`. */
export interface IfClause extends Spaced {
  type: 'IfClause';
  condition: Statement[];
  body: Statement[];
  layout?: Layout<'open' | 'then'>;
}

/** `while condition; do body; done` */
export interface While extends Compound<'do'> {
  type: 'While';
  condition: Statement[];
  body: Statement[];
}

/** `until condition; do body; done` */
export interface Until extends Omit<While, 'type'> {
  type: 'Until';
}

/** `for name in words; do body; done` */
export interface For extends Compound<'in' | 'separator' | 'do'> {
  type: 'For';
  name: Word;
  /** Absent with no `in`: the loop then runs over `"$@"`. */
  words?: Word[];
  body: Statement[];
}

/** `select name in words; do body; done` */
export interface Select extends Omit<For, 'type'> {
  type: 'Select';
}

/** `for ((init; test; update)); do body; done` */
export interface ArithmeticFor extends Compound<'headerOpen' | 'headerClose' | 'separator' | 'do'> {
  type: 'ArithmeticFor';
  init: Word;
  test: Word;
  update: Word;
  body: Statement[];
}

/** `case subject in items esac` */
export interface Case extends Compound<'in'> {
  type: 'Case';
  subject: Word;
  items: (CaseItem | Comment)[];
}

/** `a | b) body ;;` */
export interface CaseItem extends Spaced {
  type: 'CaseItem';
  patterns: Word[];
  body: Statement[];
  /** The last item may have none. */
  terminator?: ';;' | ';&' | ';;&';
  layout?: Layout<'open' | 'close' | 'terminator'>;
}

/** `[[ condition ]]` */
export interface TestCommand extends Compound {
  type: 'TestCommand';
  condition: Condition;
}

/** `((expression))` */
export interface ArithmeticCommand extends Compound {
  type: 'ArithmeticCommand';
  expression: Word;
}

/** `name() body` or `function name body`. Redirects belong to the body. */
export interface FunctionDefinition extends Spaced {
  type: 'FunctionDefinition';
  name: Word;
  body: Statement;
  layout?: Layout<'open' | 'parentheses'>;
}

/** `coproc command` or `coproc name { list; }` */
export interface Coproc extends Spaced {
  type: 'Coproc';
  name?: Word;
  command: Statement;
  layout?: Layout<'open'>;
}
