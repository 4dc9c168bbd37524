import { isKnown, mayBe, withPlaceholder, type Argument } from '../arguments/argument.js';
import { uncertainty, type Launch, type Wrapper } from './launch.js';
import { isListed } from './options.js';

const ACTIONS = ['-exec', '-execdir', '-ok', '-okdir'];

/** The primaries with an operand, which is never an action: `-name -exec` starts nothing. */
const ONE_OPERAND = `-amin -anewer -atime -cmin -cnewer -context -ctime -D -files0-from -fls -fprint -fprint0 -fstype \
-gid -group -ilname -iname -inum -ipath -iregex -iwholename -links -lname -maxdepth -mindepth -mmin -mtime -name \
-newer -path -perm -printf -regex -regextype -samefile -size -type -uid -used -user -wholename -xtype`;

export const find: Wrapper = (args) => {
  const launches: Launch[] = [];
  const lastEnd = args.findLastIndex(mayEnd);
  /** Whether the argument at `index` could start an action, with a program after it and an end after that. */
  const mayAct = (word: Argument, index: number) =>
    mayBeAction(word) && (word.count !== 'one' || (lastEnd > index + 1 && !args[index + 1]?.value.startsWith('-')));

  let operands = 0;
  for (let index = 0, word = args[0]; word; word = args[++index]) {
    if (operands > 0) {
      operands--;
      if (word.count !== 'one' && mayBeAction(word)) launches.push(uncertainty(word, 'argument'));
    } else if (ACTIONS.includes(word.value)) {
      const words = commandAfter(args, index);
      launches.push({ type: 'command', words: withPaths(words, args[index + words.length + 1]) });
      // An argument that turns out to be `;` ends the command early, and those after it are find's own again.
      const early = words.find((each, offset) => offset > 0 && mayBe(each, ';'));
      const own = early ? words.indexOf(early) : words.length;
      const acts = (each: Argument, offset: number) =>
        (offset > own || (offset === own && each.count !== 'one')) && mayAct(each, index + 1 + offset);
      if (early && words.some(acts)) launches.push(uncertainty(early, 'argument'));
      index += words.length + 1;
    } else if (isKnown(word)) {
      operands = operandCount(word.value);
    } else if (mayAct(word, index)) {
      launches.push(uncertainty(word, 'argument'));
    }
  }
  return launches;
};

/** Before a `+`, the `{}` is find's own: it must come last, and stands for many paths. */
function withPaths(words: readonly Argument[], end: Argument | undefined): Argument[] {
  return words.map((word, index) => {
    const filled = withPlaceholder(word, '{}');
    return end?.value === '+' && index === words.length - 1 ? { ...filled, count: 'matches', implied: true } : filled;
  });
}

function mayBeAction(word: Argument): boolean {
  return ACTIONS.some((action) => mayBe(word, action));
}

function mayEnd(word: Argument): boolean {
  return mayBe(word, ';') || mayBe(word, '+');
}

function operandCount(primary: string): number {
  if (primary === '-fprintf') return 2;
  return isListed(ONE_OPERAND, primary) || /^-newer[aBcm][aBcmt]$/.test(primary) ? 1 : 0;
}

/** A `+` ends the command only after `{}`, and never for `-ok`. */
function commandAfter(args: readonly Argument[], action: number): Argument[] {
  const takesPlus = args[action]?.value.startsWith('-exec');
  const words: Argument[] = [];
  for (let word = args[action + 1]; word; word = args[action + 1 + words.length]) {
    if (word.value === ';' || (takesPlus && word.value === '+' && words.at(-1)?.value.includes('{}'))) break;
    words.push(word);
  }
  return words;
}
