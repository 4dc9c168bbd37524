import { isKnown, type Argument } from '../arguments/argument.js';
import { uncertainty, operandsFrom, type Launch, type Wrapper } from './launch.js';
import { isListed } from './options.js';

export const SHELLS = 'sh ash bash dash ksh ksh93 mksh rbash zsh';

const LONG_FLAGS = '--login --noediting --noprofile --norc --posix --restricted --verbose --no-rcs';
/** Bash takes its long options with one dash too. */
const SINGLE_DASH_NAMES =
  /^-(?:login|noediting|noprofile|norc|posix|restricted|verbose|rcfile|init-file|help|version)$/;
/** Letters that take no value in any of the shells. `-o` and `-O` take the next argument. */
const LETTERS = /^[-+][abcefhiklmnprstuvxBCEHP]*[oO]?$/;

/** A shell of the Bourne family. */
export function shell(name: string): Wrapper {
  return (args) => {
    const interpreter = { shell: name, shellArguments: args.map(({ value }) => value) };
    return readShell(args).map((launch) =>
      launch.type === 'script' || launch.type === 'input' ? { ...launch, ...interpreter } : launch,
    );
  };
}

/** `-c` is a flag: the script is the first operand, wherever the options end. */
function readShell(args: readonly Argument[]): Launch[] {
  const launches: Launch[] = [];
  let letters = '';
  let index = 0;
  for (let word = args[0]; word && /^[-+]/.test(word.value); word = args[index]) {
    const value = SINGLE_DASH_NAMES.test(word.value) ? `-${word.value}` : word.value;
    index++;
    if (value === '-' || value === '--') break;
    if (value === '--help' || value === '--version') return launches;
    if (isListed(LONG_FLAGS, value)) continue;

    const namesFile = value === '--rcfile' || value === '--init-file';
    if (!namesFile && !LETTERS.test(value)) {
      return [...launches, uncertainty(word, isKnown(word) ? 'unknown-option' : 'argument')];
    }
    if (!namesFile) letters += value;
    const operand = namesFile || /o$/i.test(value) ? args[index++] : undefined;
    if (operand && (namesFile || operand.count !== 'one')) {
      launches.push(uncertainty(operand, namesFile ? 'input' : 'argument'));
    }
  }
  return [...launches, ...operandsFrom(args[index], args[index + 1]), ...commandsOf(args[index], letters)];
}

function commandsOf(operand: Argument | undefined, letters: string): Launch[] {
  const input: Launch[] = letters.includes('s') ? [{ type: 'input' }] : [];
  // Given both `-c` and `-s`, dash runs the script and then its input.
  if (letters.includes('c')) return operand ? [{ type: 'script', words: [operand] }, ...input] : [];
  if (!operand) return [{ type: 'input' }];
  return input.length > 0 && isKnown(operand) ? input : [scriptFile(operand), ...input];
}

export function scriptFile(file: Argument): Launch {
  return file.value === '/dev/stdin' ? { type: 'input' } : uncertainty(file, 'input');
}

/** A program whose whole purpose is to start others, but which says how in a syntax of its own. */
export const unsupported: Wrapper = (args, name) =>
  args.length === 1 && isListed('--help --version', args[0]?.value ?? '') ? [] : [uncertainty(name, 'unsupported')];
