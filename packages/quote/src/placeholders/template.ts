// The syntaxes that are not Bash's share one small tree: a range of text, and the marks in it that stand for other text.
import { errorAt, tooDeep, type ErrorCode, type Span } from '@quahog/lexer';

export interface Template extends Span {
  marks: Mark[];
}

export type Mark = Escape | Variable | Malformed;

/** `$$` for `$` */
export interface Escape extends Span {
  type: 'escape';
  text: string;
}

/** `${name}`, or `${name:-operand}` with one of `-`, `+` and `?`. A colon makes an empty value count as unset. */
export interface Variable extends Span {
  type: 'variable';
  name: string;
  operator?: string;
  operand?: Template;
  /** Stays as written when the name is unset, whatever the `unset` option says. */
  isOptional?: boolean;
}

/** An error, once it is evaluated. Nothing after it is read. */
export interface Malformed extends Span {
  type: 'malformed';
  code: ErrorCode;
  message: string;
}

/** All the rules of one syntax. */
export interface Syntax {
  /** Finds where a mark may start. Has the `g` flag. */
  start: RegExp;
  /** The mark that starts at a match, or `undefined` if that is plain text. */
  read(match: RegExpExecArray, reader: TemplateReader): Mark | undefined;
}

export interface ReaderSettings {
  maxDepth: number;
  /** Whether a name is one to fill in. Default: all are. */
  isVariable?: (name: string) => boolean;
}

export class TemplateReader {
  private depth = 0;

  constructor(
    readonly source: string,
    private readonly syntax: Syntax,
    private readonly settings: ReaderSettings,
  ) {}

  /** Each match has the source up to `end` as its `input`, so a rule cannot read past the range. */
  read(start = 0, end = this.source.length): Template {
    const { syntax, source, settings } = this;
    if (this.depth++ > settings.maxDepth) throw errorAt('limit', tooDeep(settings.maxDepth), source, start, end);
    const text = source.slice(0, end);
    const marks: Mark[] = [];
    for (let at = start; marks.at(-1)?.type !== 'malformed';) {
      syntax.start.lastIndex = at;
      const match = syntax.start.exec(text);
      if (!match) break;
      const mark = syntax.read(match, this);
      if (mark) marks.push(mark);
      at = mark?.end ?? match.index + 1;
    }
    this.depth--;
    return { start, end, marks };
  }

  fills(name: string): boolean {
    return this.settings.isVariable?.(name) ?? true;
  }

  /** The variable that starts at `start`, whose operand runs from `from` to the brace at `close`. */
  conditional(start: number, name: string, operator: string, from: number, close: number): Variable {
    return { type: 'variable', start, end: close + 1, name, operator, operand: this.read(from, close) };
  }
}

export function spanOf({ index, 0: text }: RegExpExecArray): Span {
  return { start: index, end: index + text.length };
}

/** The offset of the `}` that closes a brace which is open at `from`, or -1. */
export function closingBrace(text: string, from: number): number {
  for (let at = from, depth = 1; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}

export function unclosed(start: number): Malformed {
  const message = 'this `${` has no closing `}`';
  return { type: 'malformed', start, end: start + 2, code: 'unterminated-expansion', message };
}

/** Every variable of a template, those in operands included, in source order. */
export function variablesOf({ marks }: Template): Variable[] {
  return marks.flatMap((mark) =>
    mark.type === 'variable' ? [mark, ...(mark.operand ? variablesOf(mark.operand) : [])] : [],
  );
}
