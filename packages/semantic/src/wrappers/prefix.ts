import type { Argument } from '../arguments/argument.js';
import { UNKNOWN } from '../arguments/source.js';
import { uncertainty, operandsFrom, type Launch, type Wrapper } from './launch.js';
import { isListed, readOptions, type Option, type OptionSyntax } from './options.js';

/** A wrapper of the form `name [options] [operands] [NAME=value]... program [arguments]`. */
export interface PrefixSyntax extends OptionSyntax {
  /** How many operands stand before the program, as the duration of `timeout` does. */
  operands?: number;
  /** What an argument that sets a variable looks like. */
  assignment?: RegExp;
  /** The options, among `values`, whose value is a script. */
  scripts?: string;
  /** The options, among `flags`, with which the program and its arguments are joined and given to a shell. */
  joins?: string;
  /** The wrapper's own subcommands, which stand where a program would. */
  ownCommands?: string;
  /** When a missing program means a shell on standard input: always, or with one of these options. */
  shell?: true | string;
}

export function prefix(syntax: PrefixSyntax): Wrapper {
  return (args) => {
    const { options, rest, uncertainties } = readOptions(args, syntax);
    return rest ? [...uncertainties, ...afterOptions(rest, options, syntax)] : uncertainties;
  };
}

export function afterOptions(rest: readonly Argument[], options: readonly Option[], syntax: PrefixSyntax): Launch[] {
  const { operands = 0, assignment, scripts, joins, shell } = syntax;
  if (isListed(syntax.ownCommands, rest[0]?.value ?? '')) return [];
  const launches: Launch[] = [];
  for (const { name, value } of options) {
    if (value && isListed(scripts, name)) launches.push({ type: 'script', words: [value] });
  }
  const hasScript = launches.length > 0;

  let index = 0;
  for (let word = rest[0]; word && (index < operands || assignment?.test(word.value)); word = rest[++index]) {
    // The likely reading is still followed, so that `timeout "$limit" make` shows `make` as well as the uncertainty.
    const mayBeOption = index === 0 && word.value.startsWith(UNKNOWN);
    if (mayBeOption || word.count !== 'one') launches.push(uncertainty(word, 'argument'));
    if (index >= operands) launches.push({ type: 'assignment', word });
  }

  const words = rest.slice(index);
  launches.push(...operandsFrom(rest[0], words[0]));
  const has = (list: string | undefined) => options.some(({ name }) => isListed(list, name));
  if (words.length > 0) launches.push(has(joins) ? { type: 'script', words, joins: true } : { type: 'command', words });
  else if (!hasScript && index >= operands && (shell === true || has(shell))) launches.push({ type: 'input' });
  return launches;
}
