import { isKnown, tailOf, type Argument } from '../arguments/argument.js';
import { UNKNOWN } from '../arguments/source.js';
import { uncertainty, type Launch } from './launch.js';

/** A program's options, as `getopt_long` reads them. Each entry is a list of spellings with blanks between. */
export interface OptionSyntax {
  /** Options with no value. */
  flags?: string;
  /** Options that are on or off, as yargs and npm read them: `--name`, `--no-name`, `--name=false`, `--name false`. */
  switches?: string;
  /** Options with a value, which is attached or is the next argument. */
  values?: string;
  /** Options that have a value only if it is attached. */
  optional?: string;
  /** Options that take the next argument, unless that is an option too. */
  unlessOption?: string;
  /** Options with which the program starts nothing. */
  inert?: string;
  /** Whole arguments that are options in an older style, such as the `-5` of `nice`. */
  legacy?: RegExp;
  /** Whether any `--name=value` and any `--no-name` is an option, as for npm, which has hundreds. */
  takesAny?: boolean;
  /** Whether options may follow operands. */
  permutes?: boolean;
}

export interface Option {
  name: string;
  value?: Argument | undefined;
}

export interface ReadOptions {
  options: Option[];
  /** The arguments after the options; `undefined` if the program stops there, or if they cannot be found. */
  rest: readonly Argument[] | undefined;
  uncertainties: Launch[];
}

export function isListed(list: string | undefined, name: string): boolean {
  return list !== undefined && !name.includes(' ') && ` ${list} `.includes(` ${name} `);
}

/** Reads up to the first operand, or past the first option that is listed in `last`. */
export function readOptions(args: readonly Argument[], syntax: OptionSyntax, last?: string): ReadOptions {
  const read: ReadOptions = { options: [], rest: undefined, uncertainties: [] };
  const operands: Argument[] = [];
  let index = 0;
  for (let word = args[0]; word && (syntax.permutes || isOption(word, syntax)); word = args[index]) {
    index++;
    if (!isOption(word, syntax)) {
      operands.push(word);
      continue;
    }
    if (word.value === '--') break;
    if (word.count !== 'one') read.uncertainties.push(uncertainty(word, 'argument'));
    if (syntax.legacy?.test(word.value)) continue;

    for (const option of optionsIn(word, syntax)) {
      const { name, value } = option;
      if (isListed(syntax.inert, name)) return read;
      if (isListed(syntax.values, name)) {
        option.value ??= args[index++];
        if (!option.value) return read;
        // Were the value of `-u"$user"` empty, the next argument would be taken in its place.
        const mayVanish = value && !name.startsWith('--') && value.value.replaceAll(UNKNOWN, '') === '';
        if (mayVanish || option.value.count !== 'one') read.uncertainties.push(uncertainty(option.value, 'argument'));
      } else if (isListed(syntax.switches, name.replace(/^--no-/, '--'))) {
        if (!value && isListed('true false', args[index]?.value ?? '')) index++;
      } else if (isListed(syntax.unlessOption, name)) {
        if (!value && args[index]?.value.startsWith('-') === false) index++;
      } else if (
        !isListed(syntax.optional, name) &&
        !isSelfContained(option, syntax) &&
        (value || !isListed(syntax.flags, name))
      ) {
        read.uncertainties.push(uncertainty(word, isKnown(word) ? 'unknown-option' : 'argument'));
        return read;
      }
      read.options.push(option);
      if (isListed(last, name)) return { ...read, rest: args.slice(index) };
    }
  }
  return { ...read, rest: [...operands, ...args.slice(index)] };
}

function isSelfContained({ name, value }: Option, { takesAny = false }: OptionSyntax): boolean {
  return takesAny && name.startsWith('--') && (value !== undefined || name.startsWith('--no-'));
}

function isOption({ value }: Argument, { legacy }: OptionSyntax): boolean {
  return (value.startsWith('-') && value !== '-') || legacy?.test(value) === true;
}

/** The options in one argument: `--name=value`, a listed `-name`, or letters of which the first that takes a value takes the rest. */
function* optionsIn(word: Argument, { values, optional }: OptionSyntax): Generator<Option> {
  const { value: text } = word;
  if (text.startsWith('--')) {
    const equals = text.indexOf('=');
    yield equals < 0 ? { name: text } : { name: text.slice(0, equals), value: tailOf(word, equals + 1) };
    return;
  }
  if (isListed(values, text)) {
    yield { name: text };
    return;
  }
  for (let index = 1; index < text.length; index++) {
    const name = `-${text.charAt(index)}`;
    const takesRest = index + 1 < text.length && (isListed(values, name) || isListed(optional, name));
    yield takesRest ? { name, value: tailOf(word, index + 1) } : { name };
    if (takesRest) return;
  }
}
