import { commands, parse, ShellError, staticValue, unquote, type Script, type SimpleCommand } from 'quahog';
import { invocations, type FileCommand } from 'quahog/codemod';
import { attempt } from './attempt.js';

/** How `commandsIn` writes a value that the host fills in, such as `${{ matrix.os }}`. */
const FILLED_IN = /\ue000[\ue001-\uf8ff]/g;

export interface Argument {
  /** The word without its quotes. An expansion stays as it is written. */
  text: string;
  isExpanded: boolean;
}

/** One command of a file, parsed. */
export interface Command extends Pick<FileCommand, 'source' | 'locate'> {
  script: Script;
  /** The arguments of each simple command in it. */
  calls: Argument[][];
  /** Puts the file's own spelling back in place of each filled-in value. */
  reveal(text: string): string;
}

function withoutQuotes(spelling: string): string {
  const text = attempt(() => unquote(spelling));
  return text instanceof ShellError ? spelling : text;
}

export function readCommand(command: FileCommand, fileText: string): Command | ShellError {
  const { source } = command;
  const spellings = new Map<string, string>();
  for (const { 0: mark, index } of source.matchAll(FILLED_IN)) {
    const { start, end } = command.locate({ start: index, end: index + mark.length });
    spellings.set(mark, fileText.slice(start, end));
  }
  const reveal = (text: string) => text.replace(FILLED_IN, (mark) => spellings.get(mark) ?? mark);

  return attempt(() => {
    const script = parse(source, { tolerant: true });
    // `staticValue` takes `*.js` for text. `invocations` knows that the shell expands it.
    const started = new Map(invocations(source, { tolerant: true }).map((call) => [call.start, call]));
    const argumentsOf = ({ words }: SimpleCommand): Argument[] => {
      const call = started.get(words[0]?.start ?? -1);
      return words.map((word, index) => {
        const isKnown = index === 0 ? call?.kind !== 'dynamic' : call?.args?.[index - 1] !== null;
        const value = isKnown ? staticValue(word) : undefined;
        return {
          text: reveal(value ?? withoutQuotes(source.slice(word.start, word.end))),
          isExpanded: value === undefined,
        };
      });
    };
    const calls = commands(script)
      .map(argumentsOf)
      .filter((args) => args.length > 0);
    return { source, locate: (span) => command.locate(span), script, calls, reveal };
  });
}
