import { At, errorAt, type Word, type WordPart } from '@quahog/lexer';
import { commandWords, unexpandedText } from '../unquote/words.js';
import { Context } from './context.js';
import type { Env } from './env.js';
import { expandWords } from './fields.js';
import type { ExpandOptions } from './options.js';
import { expandWhole } from './parts.js';
import { Origin } from './pieces.js';
import { assignmentStart, expandTildes, joinLiterals } from './tildes.js';

/** What `spawn` needs. */
export interface ParsedCommand {
  file: string;
  args: string[];
  /** The line's own leading assignments, to lay over the environment. */
  env: Record<string, string>;
}

interface Prefix {
  name: string;
  appends: boolean;
  value: WordPart[];
}

function asPrefix(word: Word): Prefix | undefined {
  const parts = joinLiterals(word.parts);
  const [first, ...rest] = parts;
  const start = assignmentStart(parts);
  if (start === undefined || first?.type !== 'Literal') return undefined;
  const value = [{ ...first, value: first.value.slice(start.length) }, ...rest];
  return { name: start.replace(/\+?=/, ''), appends: start.endsWith('+='), value };
}

/** A reserved word, or an assignment to an array, is no program. `time` is one too, so it passes. */
function refuseSyntax(word: Word, line: string, isFirst: boolean): void {
  const text = line.slice(word.start, word.end);
  if ((isFirst && At.laterCommand.keywords?.has(text)) || /^[A-Za-z_]\w*\[[^]*\]\+?=/.test(text)) {
    throw errorAt('needs-shell', `\`${text}\` is shell syntax, not the name of a program`, line, word.start, word.end);
  }
}

/** Reads `A=1 program arguments`. With no `env`, nothing is expanded. */
export function parseCommand(line: string, env?: Env, options: ExpandOptions = {}): ParsedCommand {
  const words = commandWords(line, options);
  const prefixes: Prefix[] = [];
  for (const word of words) {
    const prefix = asPrefix(word);
    if (!prefix) break;
    prefixes.push(prefix);
  }
  const rest = words.slice(prefixes.length);
  if (rest[0]) refuseSyntax(rest[0], line, prefixes.length === 0);

  const context = new Context(line, env === undefined ? {} : env, options);
  const assigned = new Map<string, string>();
  const [file, ...args] = context.run(() => {
    // The arguments are expanded first, so they do not see the assignments. Each assignment sees those before it.
    const fields = env ? expandWords(context, rest) : rest.map(({ parts }) => unexpandedText(parts, line));
    for (const { name, appends, value } of prefixes) {
      const text = env
        ? expandWhole(context, expandTildes(context, value, 'value'), Origin.Quoted).text
        : unexpandedText(value, line);
      const whole = (appends ? (context.variable(name) ?? '') : '') + text;
      context.checkLength(whole.length, rest[0] ?? { start: 0, end: line.length });
      context.assigned.set(name, whole);
      assigned.set(name, whole);
    }
    return fields;
  });

  if (!file) throw errorAt('empty-command', 'this line names no program', line, rest[0]?.start ?? 0, line.length);
  return { file, args, env: Object.fromEntries(assigned) };
}
