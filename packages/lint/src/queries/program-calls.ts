import { addTo } from '@quahog/excerpts';
import type { SimpleCommand, Word } from '@quahog/lexer';
import { commandsBehind, countOf, HOLE } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { programNamedBy, setOf } from './commands.js';
import { functionsOf } from './named-commands.js';
import { activeText } from './patterns.js';
import { perTree } from './per-tree.js';
import { textWithHoles } from './words.js';

/** A call of a program, by its name or its path, and perhaps behind wrappers such as `sudo`. */
export interface ProgramCall {
  node: SimpleCommand;
  program: string;
  nameWord: Word;
  args: readonly Word[];
  /** The programs that it stands behind, outermost first. */
  wrappers: readonly (string | undefined)[];
}

const callsByProgram = perTree((tree) => {
  const calls = new Map<string, ProgramCall[]>();
  for (const node of tree.all('SimpleCommand')) {
    let wrappers: readonly (string | undefined)[] = [];
    // Scripts that may run as root keep `sudo`, or nothing, in a variable.
    const isSudo = /^"?\$\{?sudo(?:_cmd)?\}?"?$/i.test(node.words[0] ? tree.sourceOf(node.words[0]) : '');
    for (const [nameWord, ...args] of isSudo ? [node.words.slice(1)] : commandsBehind(node)) {
      const program = programNamedBy(nameWord);
      const isFunction = wrappers.length === 0 && functionsOf(tree).has(program);
      if (nameWord && program && !isFunction) addTo(calls, program, { node, program, nameWord, args, wrappers });
      wrappers = [...wrappers, program];
    }
  }
  return calls;
});

export function programCalls(tree: Tree, ...programs: string[]): ProgramCall[] {
  return programs.flatMap((program) => callsByProgram(tree).get(program) ?? []);
}

/** Whether the call gets just the arguments that are written, one for each word. */
export function hasAllArguments(tree: Tree, { node, args, wrappers }: ProgramCall): boolean {
  // A package manager, a hook runner or `docker run` may add more.
  const isAtOpenEnd = !ADDS_NOTHING.has(tree.host) && node.end >= tree.text.trimEnd().length;
  const isOneWord = (word: Word) => countOf(word) === 'one' && !activeText(word).includes(HOLE);
  return !isAtOpenEnd && wrappers.every((name) => name === 'sudo') && args.every(isOneWord);
}

const ADDS_NOTHING = setOf('shell-script github-actions gitlab-ci dockerfile makefile circleci travis azure-pipelines');

export interface Option {
  /** A letter, or a long name without its dashes. */
  name: string;
  word: Word;
  /** The next word, where the option takes that. */
  value?: Word | undefined;
}

/** Reads arguments as GNU's getopt does. `valued` has the options that take a value. */
export function readOptions(args: readonly Word[], valued: ReadonlySet<string | undefined>) {
  const options: Option[] = [];
  const operands: Word[] = [];
  let hasEnded = false;
  for (let at = 0, word = args[0]; word; word = args[++at]) {
    const text = textWithHoles(word);
    if (hasEnded || !/^-./.test(text)) operands.push(word);
    else if (text === '--') hasEnded = true;
    else if (text.startsWith('--')) {
      const [name = '', attached] = text.slice(2).split('=');
      options.push({ name, word, value: attached === undefined && valued.has(name) ? args[++at] : undefined });
    } else {
      for (let index = 1; index < text.length; index++) {
        const name = text.charAt(index);
        options.push({ name, word, value: valued.has(name) && index === text.length - 1 ? args[++at] : undefined });
        if (valued.has(name)) break;
      }
    }
  }
  return { options, operands, has: (...names: string[]) => options.some(({ name }) => names.includes(name)) };
}
