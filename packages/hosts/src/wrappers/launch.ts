import type { Argument } from '../arguments/argument.js';
import type { Located } from '../arguments/source.js';
import type { DynamicReason } from './dynamic-reason.js';

/** Something that a wrapper does with its arguments. */
export type Launch =
  /** Starts `words[0]` with the other words. It inherits standard input unless it is `detached` or `isRemote`. */
  | { type: 'command'; words: readonly Argument[]; detached?: boolean; isRemote?: boolean }
  /** Runs one word as a script, or `joins` several: in a new shell, or in the caller's, whose functions it then sees. */
  | { type: 'script'; words: readonly Argument[]; joins?: boolean; shell?: string | undefined; inCaller?: boolean }
  /** Runs its standard input as a script. */
  | { type: 'input'; shell?: string | undefined }
  /** Reads no more options from `word` on. The arguments from `passed` on are for what it starts. */
  | { type: 'operands'; word: Argument; passed: Argument | undefined }
  /** Puts `NAME=value` in the environment of what it starts. */
  | { type: 'assignment'; word: Argument }
  | { type: 'doubt'; place: Located; reason: DynamicReason };

/** Reads the arguments of a program that starts others. `name` is the word that named it. */
export type Wrapper = (args: readonly Argument[], name: Argument) => Launch[];

export function doubt(place: Located, reason: DynamicReason): Launch {
  return { type: 'doubt', place, reason };
}

export function operandsFrom(word: Argument | undefined, passed: Argument | undefined): Launch[] {
  return word ? [{ type: 'operands', word, passed }] : [];
}
