import { isKnown, mayBe, type Argument } from '../arguments/argument.js';
import { uncertainty, type Launch, type Wrapper } from './launch.js';
import { readOptions, type Option } from './options.js';
import { afterOptions, type PrefixSyntax } from './prefix.js';

export interface SubcommandSyntax extends PrefixSyntax {
  /** Takes the wrapper's own words out of the command, unless a `--` has ended the options already. */
  separates?: (words: readonly Argument[]) => readonly Argument[];
}

/**
 * A program that is a wrapper only under some of its subcommands. Each path is the words that lead to the program,
 * such as `tool run`, with `*` for any word. Options may stand before, between and after them.
 */
export function subcommands(paths: readonly string[], syntax: SubcommandSyntax = {}): Wrapper {
  const routes = paths.map((path) => path.split(' '));
  const ends = routes.flatMap((route) => route.slice(-1));
  return (args) => {
    if (!args.some((word) => ends.some((end) => mayBe(word, end)))) return [];
    const launches = follow(args, routes, [], syntax);
    if (args.some(({ value }) => ends.includes(value))) return launches;
    // With no such subcommand in sight, only an expansion could hide a program. An unknown option cannot.
    return launches.map((launch) => (launch.type === 'uncertainty' ? { ...launch, reason: 'argument' } : launch));
  };
}

function follow(args: readonly Argument[], routes: string[][], earlier: Option[], syntax: SubcommandSyntax): Launch[] {
  const { options, rest, uncertainties } = readOptions(args, syntax);
  const [word, ...others] = rest ?? [];
  if (!rest) return uncertainties;
  if (routes.some((route) => route.length === 0)) {
    const hasEnded = args[args.length - rest.length - 1]?.value === '--';
    const words = hasEnded ? rest : (syntax.separates?.(rest) ?? rest);
    return [...uncertainties, ...afterOptions(words, [...earlier, ...options], syntax)];
  }
  const open = word ? routes.filter(([step = '']) => step === '*' || mayBe(word, step)) : [];
  if (!word || open.length === 0) return uncertainties;
  const isClear = isKnown(word) || (word.count === 'one' && open.every(([step]) => step === '*'));
  if (!isClear) return [...uncertainties, uncertainty(word, 'argument')];
  const remaining = open.map((route) => route.slice(1));
  return [...uncertainties, ...follow(others, remaining, [...earlier, ...options], syntax)];
}

/** A program that starts others under these subcommands, in a syntax that is not read. */
export function unsupportedUnder(...names: string[]): Wrapper {
  return (args, name) => (args.some(({ value }) => names.includes(value)) ? [uncertainty(name, 'unsupported')] : []);
}
