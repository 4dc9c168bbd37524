import type { Argument } from '../arguments/argument.js';
import type { Located } from '../arguments/source.js';
import type { DynamicReason } from './dynamic-reason.js';

/** The shell that reads a script. */
export interface Interpreter {
  /** Its name, unless the wrapper picks one. */
  shell?: string | undefined;
  /** The arguments that it is started with, its options first. */
  shellArguments?: readonly string[] | undefined;
  /** Whether it is the shell of the script around it, as for `eval`, and so sees its functions. */
  inCaller?: boolean | undefined;
}

/** Something that a wrapper does with its arguments. */
export type Launch =
  /** Starts `words[0]`, on another system if `isRemote`. It inherits standard input unless it is `detached`. */
  | { type: 'command'; words: readonly Argument[]; detached?: boolean; isRemote?: boolean }
  /** Runs one word as a script, or `joins` several. */
  | ({ type: 'script'; words: readonly Argument[]; joins?: boolean } & Interpreter)
  /** Runs its standard input as a script. */
  | ({ type: 'input' } & Interpreter)
  /** Reads no more options from `word` on. The arguments from `passed` on are for what it starts. */
  | { type: 'operands'; word: Argument; passed: Argument | undefined }
  /** Puts `NAME=value` in the environment of what it starts. */
  | { type: 'assignment'; word: Argument }
  | { type: 'uncertainty'; place: Located; reason: DynamicReason };

/** The Node.js package that a command runs in. Only a listing gives it: no edit could rename what is found with it. */
export interface Package {
  scripts: ReadonlySet<string> | undefined;
}

/** Reads the arguments of a program that starts others. `name` is the word that named it. */
export type Wrapper = (args: readonly Argument[], name: Argument, pkg?: Package) => Launch[];

export function uncertainty(place: Located, reason: DynamicReason): Launch {
  return { type: 'uncertainty', place, reason };
}

export function operandsFrom(word: Argument | undefined, passed: Argument | undefined): Launch[] {
  return word ? [{ type: 'operands', word, passed }] : [];
}
