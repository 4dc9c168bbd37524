import type { Word } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { setOf } from './commands.js';
import { programCalls, readOptions, type ProgramCall } from './program-calls.js';
import { textWithHoles } from './words.js';

/** The word that holds the pattern or the program of `grep`, `sed` or `awk`. */
export interface ToolScript {
  call: ProgramCall;
  word: Word;
  /** The kind of regex that the options ask for. */
  syntax: 'basic' | 'extended' | 'other';
}

interface Tool {
  valued: ReadonlySet<string | undefined>;
  syntaxFor(has: (...names: string[]) => boolean): ToolScript['syntax'];
}

const GREP_VALUED = setOf('e f m A B C d D regexp file max-count include exclude exclude-dir context');

const TOOLS: Readonly<Record<string, Tool>> = {
  grep: {
    valued: GREP_VALUED,
    syntaxFor: (has) =>
      has('P', 'F', 'perl-regexp', 'fixed-strings') ? 'other' : has('E', 'extended-regexp') ? 'extended' : 'basic',
  },
  egrep: { valued: GREP_VALUED, syntaxFor: () => 'extended' },
  sed: {
    valued: setOf('e f l expression file'),
    syntaxFor: (has) => (has('E', 'r', 'regexp-extended') ? 'extended' : 'basic'),
  },
  awk: { valued: setOf('e f F v i file source assign field-separator'), syntaxFor: () => 'extended' },
};

export function scriptsFor(tree: Tree, program: 'grep' | 'egrep' | 'sed' | 'awk'): ToolScript[] {
  return programCalls(tree, program).flatMap((call) => {
    const tool = TOOLS[program];
    if (!tool) return [];
    // What follows the `i` of `sed -i.bak` is no option, and the sed of BSD takes a suffix as a word of its own.
    const isSuffix = (word: Word, index: number) =>
      /^-i./.test(textWithHoles(word)) ||
      (/^-\w*i$/.test(textWithHoles(call.args[index - 1])) && /^(?:\.\w+)?$/.test(textWithHoles(word)));
    const args = program === 'sed' ? call.args.filter((word, index) => !isSuffix(word, index)) : call.args;
    const { options, operands, has } = readOptions(args, tool.valued);
    const given = options.filter(({ name }) => /^(?:e|f|regexp|expression|source|file)$/.test(name));
    const words =
      given.length > 0
        ? given.flatMap(({ name, value }) => (name.startsWith('f') ? [] : (value ?? [])))
        : operands.slice(0, 1);
    const mayHaveMoreOptions =
      operands[0] !== words[0] &&
      textWithHoles(operands[0]) === HOLE &&
      (operands[0]?.start ?? 0) < (words[0]?.start ?? 0);
    return words.map((word) => ({ call, word, syntax: mayHaveMoreOptions ? 'other' : tool.syntaxFor(has) }));
  });
}
