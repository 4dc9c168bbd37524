// How each combination of `shell` and `syntax` turns a line into arguments.
import { ARGUMENTS, ends, QUOTES, region, Role, type Dialect, type Word, type WordPart } from '@quahog/lexer';
import { Context, type Purpose } from '../expand/context.js';
import type { EnvWithLists } from '../expand/env.js';
import { expandWords } from '../expand/fields.js';
import type { ExpandOptions } from '../expand/options.js';
import { expandWhole } from '../expand/parts.js';
import { Origin } from '../expand/pieces.js';
import { expandTildes } from '../expand/tildes.js';
import type { PlaceholderSyntax } from '../placeholders/syntaxes.js';
import { windowsArguments } from '../unquote/shells.js';
import { commandWords, unexpandedText } from '../unquote/words.js';
import { MaskedLine } from './masked-line.js';
import { joinProgramPath } from './program-path.js';

/** A line with POSIX quoting, and the way to evaluate its words. */
export interface PosixReading {
  context: Context;
  words: Word[];
  fieldsOf(words: readonly Word[]): string[];
  /** The value of the assignment `word`, given the parts after its `=`. */
  assignedValue(parts: WordPart[], word: Word): string;
}

/** With no `env`, nothing is expanded. */
export function readPosix(
  line: string,
  env: EnvWithLists | undefined,
  options: ExpandOptions,
  purpose: Purpose,
): PosixReading {
  const { syntax = 'shell' } = options;
  if (syntax !== 'shell') return readMasked(line, syntax, env, options);
  const words = commandWords(line, options);
  const context = new Context(line, env === undefined ? {} : env, options, purpose);
  return {
    context,
    words,
    fieldsOf: (list) => (env ? expandWords(context, list) : list.map(({ parts }) => unexpandedText(parts, line))),
    assignedValue: (parts) =>
      env
        ? expandWhole(context, expandTildes(context, parts, 'value'), Origin.Quoted).text
        : unexpandedText(parts, line),
  };
}

let quotingOnly: Dialect | undefined;

/** Quotes, escapes, comments and operators as in a shell, with no expansions. */
function quotingDialect(): Dialect {
  return (quotingOnly ??= {
    ...ARGUMENTS,
    word: region([...QUOTES, ...ends(' \t\n|&;()<>'), ['\r', Role.Return]]),
    doubleQuoted: region(ends('"'), { escapable: '$`"\\', quoted: true }),
  });
}

function readMasked(
  line: string,
  syntax: PlaceholderSyntax,
  env: EnvWithLists | undefined,
  options: ExpandOptions,
): PosixReading {
  const masked = new MaskedLine(line, syntax, env, options);
  const { context } = masked;
  const assignedValue = (parts: WordPart[], word: Word) => masked.unmask([unexpandedText(parts, line)], word).join('');
  const fieldOf = (word: Word, index: number) => {
    context.checkFields(index + 1, word);
    return assignedValue(word.parts, word);
  };
  return {
    context,
    words: masked.read((text) => commandWords(text, options, quotingDialect())),
    fieldsOf: (list) => list.map(fieldOf),
    assignedValue,
  };
}

/** The arguments of a line for `windows` or `cmd`. With no `env`, nothing is filled in. */
export function readWindows(
  line: string,
  env: EnvWithLists | undefined,
  options: ExpandOptions,
  exists?: (path: string) => boolean,
): string[] {
  const { shell, syntax = 'windows' } = options;
  if (syntax === 'shell') throw new TypeError(`the shell syntax cannot be used with shell: '${shell}'`);
  const masked = new MaskedLine(line, syntax, env, options);
  const words = masked.read((text) => windowsArguments(text, options));
  const whole = { start: 0, end: line.length };
  masked.context.checkFields(words.length, whole);
  const filled = masked.context.run(() => masked.unmask(words, whole));
  return exists ? joinProgramPath(masked.text, filled, exists) : filled;
}
