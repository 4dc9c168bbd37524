import { At, errorAt, type ShellError, type Word, type WordPart } from '@quahog/lexer';
import type { EnvWithLists } from '../expand/env.js';
import type { ParseCommandOptions } from '../expand/options.js';
import { assignmentStart, joinLiterals } from '../expand/tildes.js';
import { cmdKeyword } from '../unquote/cmd.js';
import { isForWindows } from '../unquote/shells.js';
import { readPosix, readWindows } from './readings.js';

/** What `spawn` needs. */
export interface ParsedCommand {
  file: string;
  args: string[];
  /** The line's own leading assignments, to lay over the environment. */
  env: Record<string, string>;
}

interface Prefix {
  word: Word;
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
  return { word, name: start.replace(/\+?=/, ''), appends: start.endsWith('+='), value };
}

function notAProgram(text: string, line: string, start: number): ShellError {
  const message = `\`${text}\` is shell syntax, not the name of a program`;
  return errorAt('needs-shell', message, line, start, start + text.length);
}

function noProgram(line: string, start = 0): ShellError {
  return errorAt('empty-command', 'this line names no program', line, start, line.length);
}

/** A reserved word, or an assignment to an array, is no program. `time` is one too, so it passes. */
function refuseSyntax(word: Word, line: string, isFirst: boolean): void {
  const text = line.slice(word.start, word.end);
  if ((isFirst && At.laterCommand.keywords?.has(text)) || /^[A-Za-z_]\w*\[[^]*\]\+?=/.test(text)) {
    throw notAProgram(text, line, word.start);
  }
}

/** Reads `A=1 program arguments`. With no `env`, nothing is expanded. */
export function parseCommand(line: string, env?: EnvWithLists, options: ParseCommandOptions = {}): ParsedCommand {
  if (isForWindows(options)) return parseForWindows(line, env, options);
  const { context, words, fieldsOf, assignedValue } = readPosix(line, env, options, 'command');
  const prefixes: Prefix[] = [];
  for (const word of words) {
    const prefix = asPrefix(word);
    if (!prefix) break;
    prefixes.push(prefix);
  }
  const rest = words.slice(prefixes.length);
  if (rest[0]) refuseSyntax(rest[0], line, prefixes.length === 0);

  const assigned = new Map<string, string>();
  const [file, ...args] = context.run(() => {
    // The arguments are expanded first, so they do not see the assignments. Each assignment sees those before it.
    const fields = fieldsOf(rest);
    for (const { word, name, appends, value } of prefixes) {
      const text = assignedValue(value, word);
      const whole = (appends ? (context.variable(name) ?? '') : '') + text;
      context.checkLength(whole.length, rest[0] ?? { start: 0, end: line.length });
      context.assigned.set(name, whole);
      assigned.set(name, whole);
    }
    return fields;
  });

  if (!file) throw noProgram(line, rest[0]?.start);
  return { file, args, env: Object.fromEntries(assigned) };
}

/** Windows has no assignments before a command. */
function parseForWindows(line: string, env: EnvWithLists | undefined, options: ParseCommandOptions): ParsedCommand {
  const { shell, exists } = options;
  if (exists !== undefined && typeof exists !== 'function') throw new TypeError('exists must be a function');
  // cmd ends the program's name at the first blank.
  const [file, ...args] = readWindows(line, env, options, shell === 'windows' ? exists : undefined);
  const keyword = shell === 'cmd' && cmdKeyword(line);
  if (keyword) throw notAProgram(keyword, line, line.indexOf(keyword));
  if (!file) throw noProgram(line);
  return { file, args, env: {} };
}
