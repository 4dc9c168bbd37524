// Finds `sh -c script` among the arguments of a command. The table of wrappers is in the hosts package, which this one
// cannot import, and it is not needed: behind sudo, xargs, docker or any other program, a shell is known by its name
// and its `-c` alone.
import type { Word } from '@quahog/lexer';
import { outlineOf, type Argument } from './arguments.js';

export interface NestedScript {
  /** The program that reads the script. */
  reader: string;
  /** The words that make the script, with a space between each two. */
  words: Word[];
  /** What stands before the script in its word, such as `--command=`. */
  option?: string;
}

const POSIX_SHELLS = 'sh ash hush bash rbash dash ksh rksh lksh mksh oksh pdksh posh yash zsh rzsh'.split(' ');
export const OTHER_SHELLS = ['csh', 'tcsh', 'fish'];
const READERS = new Set([...POSIX_SHELLS, ...OTHER_SHELLS, 'su']);

/** A name with what may follow it, as in `ksh93`, `bash-5.2` and `sh.exe`. */
const PROGRAM = /^([a-z]+)(?:-?\d[\d.]*|\.exe)?$/;
const SHELL_VARIABLE = /^"?\$\{?(?:SHELL|BASH)\b/;
/** As in `"$dir/bash"`, `$(which sh)` and `$CONFIG_SHELL`, but not the extension of `$name.sh`. */
const LAST_NAME = /(?<![.a-z\d])[a-z\d]+(?=["')}`]*$)/;

const OPTION = /^(?:[-+][\w-]*$|--[\w-]+=)/;
/** Bash takes its long options with one dash too, so these are not letters with a `c` among them. */
const ONE_DASH_NAME = /^-(?:norc|rcfile|restricted)$/;
const COMMAND_OPTION = /^[-+]\w*c|^--(?:command|session-command|cmdline)$/;
const FILE_OPTION = /^--?(?:rcfile|init-file)$/;
/** su and fish take the script as the value of the option, so it may be in the same word. */
const OPTION_WITH_SCRIPT = /^(?:-[a-z]*?c|--(?:session-)?command=)(?=[^])/;

/** The scripts that the shells among `args` are given. A script is the first operand after `-c`. */
export function shellScripts(args: readonly Argument[]): NestedScript[] {
  const scripts: NestedScript[] = [];
  let call: ShellCall | undefined;
  for (const arg of args) {
    const role = call?.roleOf(arg);
    if (typeof role === 'object') {
      scripts.push(role);
      call = undefined;
    } else if (role !== 'setting') {
      const reader = readerNamedBy(arg);
      call = reader ? new ShellCall(reader) : undefined;
    }
  }
  return scripts;
}

function readerNamedBy({ text, written }: Argument): string | undefined {
  if (text === undefined && SHELL_VARIABLE.test(written)) return 'sh';
  const name = text?.slice(text.lastIndexOf('/') + 1) ?? LAST_NAME.exec(written.toLowerCase())?.[0] ?? '';
  if (text === undefined && name === 'shell') return 'sh';
  const program = name.replace(PROGRAM, '$1');
  return READERS.has(program) ? program : undefined;
}

/** Reads the arguments after the name of a shell, up to its first operand. */
class ShellCall {
  private expectsScript = false;
  private expectsFile = false;
  /** Each `o` or `O` among the letters of an option takes a name, as in `-eo pipefail`. */
  private expectedNames = 0;
  private previous: string | undefined;

  constructor(private readonly reader: string) {}

  roleOf({ word, text }: Argument): NestedScript | 'setting' | 'operand' {
    const { reader, expectsFile, expectsScript, previous } = this;
    this.expectsFile = false;
    this.previous = text;
    if (expectsFile) return 'setting';

    const isOptionValue = reader === 'su' || reader === 'fish';
    const option = isOptionValue && !expectsScript && OPTION_WITH_SCRIPT.exec(outlineOf(word))?.[0];
    if (option) return { reader, words: [word], option };
    const hasOptionsEnded = expectsScript && (isOptionValue || previous === '--' || previous === '-');
    if (text !== undefined && !hasOptionsEnded && this.takes(text)) return 'setting';
    if (expectsScript) return { reader, words: [word] };
    // An expansion may hold more options, and su takes the name of a user before its `-c`.
    return text === undefined || reader === 'su' ? 'setting' : 'operand';
  }

  /** Whether `text` is an option, or a name that an option takes. */
  private takes(text: string): boolean {
    if (!OPTION.test(text)) return /^[\w-]+$/.test(text) && this.expectedNames-- > 0;
    const option = ONE_DASH_NAME.test(text) ? `-${text}` : text;
    this.expectsScript ||= COMMAND_OPTION.test(option);
    this.expectsFile = FILE_OPTION.test(option);
    this.expectedNames = option.startsWith('--') ? 0 : option.replace(/[^oO]/g, '').length;
    return true;
  }
}
