// Finds the arguments that a shell reads again as a script. The shell may stand behind any program, such as sudo,
// xargs or docker exec, so it is known by its name and its `-c` alone.
import { fixedText, type SimpleCommand, type Word } from '@quahog/lexer';
import { HOLE, holesIn, type Template } from './template.js';

export interface NestedScript {
  /** The program that reads the script. */
  reader: string;
  /** The words that make the script, with a blank between each two. */
  words: Word[];
}

/** An argument once the values are in. Its text is unknown if it has an expansion. */
interface Argument {
  word: Word;
  text: string | undefined;
}

const READERS = new Set('sh ash bash rbash dash ksh ksh93 mksh posh yash zsh csh tcsh fish su'.split(' '));
const SHELL_VARIABLE = /^"?\$\{?(?:SHELL|BASH)\b/;
const OPTION = /^[-+][\w-]*$/;
const COMMAND_OPTION = /^-[A-Za-z]*c|^--command$/;
const TAKES_VALUE = /^(?:[-+][A-Za-z]*[oO]|--rcfile|--init-file)/;
const PREFIXES = new Set<string | undefined>(['builtin', 'command', '-p', '--']);

/** The scripts in a command, less any that is one value and nothing else: that value is meant as code. */
export function nestedScripts(command: SimpleCommand, template: Template): NestedScript[] {
  const args = command.words.flatMap((word) => argumentsOf(word, template));
  const name = args.find(({ text }) => !PREFIXES.has(text));
  if (name?.text === 'echo' || name?.text === 'printf') return [];
  if (name?.text !== 'eval' && name?.text !== 'trap') {
    return shellScripts(args, template).filter(({ words: [word] }) => !isOneValue(word as Word));
  }

  const operands = command.words.filter((word) => word.start > name.word.start && fixedText(word.parts) !== '--');
  const words = name.text === 'eval' ? operands : operands.slice(0, 1);
  const [first] = words;
  const isWhole = words.length === 1 && isOneValue(first as Word);
  // `eval` joins the items of an array into one script.
  const isJoined = name.text === 'eval' && first && Array.isArray(template.values.get(first.start));
  return isWhole && !isJoined ? [] : [{ reader: name.text, words }];
}

function isOneValue({ parts }: Word): boolean {
  return fixedText(parts)?.replace(/^--command=/, '') === HOLE;
}

function argumentsOf(word: Word, { source, values }: Template): Argument[] {
  const items = values.get(word.start);
  if (Array.isArray(items)) return items.map((text) => ({ word, text }));
  const holes = holesIn(source.slice(word.start, word.end), word.start);
  let index = 0;
  const text = fixedText(word.parts)?.replaceAll(HOLE, () => String(values.get(holes[index++] as number)));
  return [{ word, text }];
}

/** A shell's script is its first operand after `-c`. `su` takes a user's name before the `-c` too. */
function shellScripts(args: Argument[], { source }: Template): NestedScript[] {
  const scripts: NestedScript[] = [];
  let reader: string | undefined;
  let expectsScript = false;
  let expectsValue = false;
  for (const { word, text } of args) {
    if (reader && text !== undefined && OPTION.test(text)) {
      expectsScript ||= COMMAND_OPTION.test(text);
      expectsValue = TAKES_VALUE.test(text);
    } else if (expectsValue) {
      expectsValue = false;
    } else if (reader && (expectsScript || text?.startsWith('--command='))) {
      scripts.push({ reader, words: [word] });
      [reader, expectsScript] = [undefined, false];
    } else if (text === undefined) {
      // After a shell's name, an expansion may hold more options.
      reader ??= SHELL_VARIABLE.test(source.slice(word.start, word.end)) ? 'sh' : undefined;
    } else if (reader !== 'su') {
      const program = text.slice(text.lastIndexOf('/') + 1);
      reader = READERS.has(program) ? program : undefined;
    }
  }
  return scripts;
}
