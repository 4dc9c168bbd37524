import { ShellError, type Span } from '@quahog/lexer';
import type { Context } from '../expand/context.js';
import type { EnvWithLists } from '../expand/env.js';
import type { ExpandOptions } from '../expand/options.js';
import { fill } from '../placeholders/fill.js';
import { readPlaceholders, type PlaceholderSyntax } from '../placeholders/syntaxes.js';
import type { Mark } from '../placeholders/template.js';

// Private-use characters, which are syntax in no dialect.
const MASK_START = '\ue000';
const MASK_REST = '\ue001';
const MASK = /\ue000\ue001*/g;

/**
 * A line whose placeholders are covered by masks of the same length. It is split into words first, and then the values
 * go in, so no value can add a word or a quote.
 */
export class MaskedLine {
  readonly context: Context;
  readonly text: string;
  private readonly marks = new Map<number, Mark>();
  private length = 0;

  /** With no `env`, the placeholders stay as written. */
  constructor(
    private readonly line: string,
    syntax: PlaceholderSyntax,
    private readonly env: EnvWithLists | undefined,
    options: ExpandOptions,
  ) {
    const { context, template } = readPlaceholders(line, syntax, env === undefined ? {} : env, options);
    let text = '';
    for (const mark of template.marks) {
      if (mark.type === 'malformed') throw context.error(mark.code, mark.message, mark);
      text += escapeMasks(line.slice(text.length, mark.start)) + MASK_START.padEnd(mark.end - mark.start, MASK_REST);
      this.marks.set(mark.start, mark);
    }
    this.text = text + escapeMasks(line.slice(text.length));
    this.context = context;
  }

  /** Runs a reader on the masked text. A mask may hide a line break, so an error is placed again. */
  read<Result>(reader: (text: string) => Result): Result {
    try {
      return reader(this.text);
    } catch (error) {
      if (!(error instanceof ShellError) || error.start === undefined) throw error;
      throw this.context.error(error.code, error.message, error as Span);
    }
  }

  /** Puts the values into `words`, which are all that was read from `span`. */
  unmask(words: readonly string[], span: Span): string[] {
    let offset = span.start - 1;
    return words.map((word) => {
      this.count(word.replace(MASK, ''), span);
      return word.replace(MASK, () => {
        offset = this.text.indexOf(MASK_START, offset + 1);
        return this.count(this.valueAt(offset), span);
      });
    });
  }

  private valueAt(offset: number): string {
    const mark = this.marks.get(offset);
    if (!mark) return this.line.charAt(offset);
    return this.env
      ? fill(this.context, { start: mark.start, end: mark.end, marks: [mark] })
      : this.context.textOf(mark);
  }

  private count(text: string, place: Span): string {
    this.context.checkLength((this.length += text.length), place);
    return text;
  }
}

/** A mask character in the user's own text gets a mask too, which has no mark. */
function escapeMasks(text: string): string {
  return text.replaceAll(MASK_REST, MASK_START);
}
