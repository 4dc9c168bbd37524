import type { Comment, Invalid, Layout, Spaced, Span } from './common.js';
import type { Statement } from './statements.js';

/** `a"b $c"'d'`: parts with nothing between them. */
export interface Word extends Spaced {
  type: 'Word';
  parts: WordPart[];
}

export type WordPart =
  | Literal
  | Escaped
  | Continuation
  | SingleQuoted
  | AnsiCQuoted
  | DoubleQuoted
  | Parameter
  | CommandSubstitution
  | ProcessSubstitution
  | ArithmeticExpansion
  | ExtendedGlob
  | ArrayValue
  | Invalid;

/** Plain text. Outside quotes its `*`, `?`, `[`, `{` and `~` are active. */
export interface Literal extends Span {
  type: 'Literal';
  value: string;
  /** Set where text that is usually syntax stood bare. It is printed as it is while it equals `value`. */
  raw?: string;
}

/** `\x` */
export interface Escaped extends Span {
  type: 'Escaped';
  value: string;
}

/** A backslash and a line end inside a word: text that stands for nothing. */
export interface Continuation extends Span {
  type: 'Continuation';
  text: string;
}

/** `'text'` */
export interface SingleQuoted extends Span {
  type: 'SingleQuoted';
  value: string;
  layout?: Layout<'close'>;
}

/** `$'a\tb'` */
export interface AnsiCQuoted extends Span {
  type: 'AnsiCQuoted';
  /** The decoded text. */
  value: string;
  /** The text between the quotes. It is printed while it still decodes to `value`. */
  raw?: string;
  layout?: Layout<'open' | 'close'>;
}

/** `"text $name"`, or `$"text"` when `translated`. */
export interface DoubleQuoted extends Span {
  type: 'DoubleQuoted';
  parts: WordPart[];
  translated?: boolean;
  layout?: Layout<'open' | 'close'>;
}

export type ParameterOperator =
  | (':-' | '-' | ':=' | '=' | ':+' | '+' | ':?' | '?')
  | ('#' | '##' | '%' | '%%')
  | ('/' | '//' | '/#' | '/%')
  | ('^' | '^^' | ',' | ',,' | '~' | '~~')
  | (':' | '@' | '*');

/** `$name`, or `${` prefix name `[` subscript `]` operator operands `}` */
export interface Parameter extends Span {
  type: 'Parameter';
  name: string;
  braced: boolean;
  /** `#` asks for the length. `!` asks for indirection, or for a list of names or keys. */
  prefix?: '#' | '!';
  subscript?: Word;
  operator?: ParameterOperator;
  /** Two at most: the pattern and replacement of `/`, or the offset and length of `:`. */
  operands?: Word[];
  layout?: Layout<'open' | 'operator' | 'close'>;
}

/** `$(list)`, `` `list` ``, or Bash 5.3's `${ list; }` and `${| list; }` */
export interface CommandSubstitution extends Span {
  type: 'CommandSubstitution';
  body: Statement[];
  backquoted: boolean;
  /** Set for the forms that run in the current shell. `${ …; }` gives the output, and `${| …; }` the value of `REPLY`. */
  braces?: 'output' | 'reply';
  /** The text between backquotes, where it holds escapes. Its spelling is kept around an edit. */
  raw?: string;
  layout?: Layout<'open' | 'end' | 'close'>;
}

/** `<(list)` or `>(list)` */
export interface ProcessSubstitution extends Span {
  type: 'ProcessSubstitution';
  operator: '<' | '>';
  body: Statement[];
  layout?: Layout<'open' | 'end' | 'close'>;
}

/** `$((expression))`, or the old `$[expression]` when `bracketed`. Bash expands the text before it evaluates it. */
export interface ArithmeticExpansion extends Span {
  type: 'ArithmeticExpansion';
  expression: Word;
  bracketed?: boolean;
  layout?: Layout<'open' | 'close'>;
}

/** `@(a|b)` */
export interface ExtendedGlob extends Span {
  type: 'ExtendedGlob';
  operator: '?' | '*' | '+' | '@' | '!';
  patterns: Word[];
  layout?: Layout<'open' | 'close'>;
}

/** The `(a b [k]=c)` of an array assignment. */
export interface ArrayValue extends Span {
  type: 'ArrayValue';
  elements: (Word | ArrayEntry | Comment)[];
  layout?: Layout<'open' | 'end' | 'close'>;
}

/** `[subscript]=value` inside an `ArrayValue`. */
export interface ArrayEntry extends Spaced {
  type: 'ArrayEntry';
  subscript: Word;
  operator: '=' | '+=';
  value: Word;
  layout?: Layout<'operator'>;
}

/** `name=value`, `name[subscript]+=value` or `name=(a b)` */
export interface Assignment extends Spaced {
  type: 'Assignment';
  name: string;
  subscript?: Word;
  operator: '=' | '+=';
  value: Word;
  layout?: Layout<'open' | 'operator'>;
}
