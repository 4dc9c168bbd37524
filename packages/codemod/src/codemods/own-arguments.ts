import { isListed, type Argument, type Call } from '@quahog/semantic';

export interface OwnArguments {
  all: Argument[];
  /** The first of them, up to where the program stops reading options. */
  options: Argument[];
}

/**
 * The written arguments of a call after its first `skipped`. A wrapper's arguments end where its program starts.
 * Those behind `--` are operands or belong to another program, unless `passesDashes`.
 */
export function ownArguments(call: Call, skipped: number, passesDashes: boolean): OwnArguments {
  const { name, args } = call;
  const { optionsEnd, end } = boundsOf(call);
  const started = new Set(call.launches.flatMap((launch) => (launch.type === 'command' ? launch.words : [])).map(idOf));
  // In `['npx', 'jest']` the caller has named the wrapped program, and means its arguments.
  const namesProgram =
    (skipped > optionsEnd && skipped >= end) ||
    args
      .slice(0, skipped)
      .map(idOf)
      .some((id) => started.has(id));

  const upTo = (limit: number) => {
    const written = args.slice(skipped, name.value === '[' ? -1 : namesProgram ? undefined : limit);
    const own = written.filter((word) => !word.implied && (namesProgram || !started.has(idOf(word))));
    const dashes = passesDashes ? -1 : own.findIndex(({ value }) => value === '--');
    return dashes < 0 ? own : own.slice(0, dashes);
  };
  return { all: upTo(end), options: upTo(optionsEnd) };
}

/**
 * Without a `--`, dotenv-cli keeps every option for itself. The Ruby program of that name passes them on, so a call
 * that has options already is taken to get them.
 */
export function mayLoseOptions({ via, site, name, args }: Call): boolean {
  if (via.at(-1) !== 'dotenv' || args.some(({ value }) => value.startsWith('-'))) return false;
  const before = site.node.words.findLast(({ end }) => end <= name.start);
  return !before || !isListed('-- run', site.source.text.slice(before.start, before.end));
}

export const LOSES_OPTIONS = 'dotenv would take the option for itself; write -- before the program';

/** A wrapper may pass on a copy of an argument, which has the same excerpt. */
function idOf({ excerpt }: Argument): object {
  return excerpt;
}

function boundsOf({ name, args, launches }: Call): { optionsEnd: number; end: number } {
  const indexOf = (word: Argument | undefined) => {
    const index = args.findIndex((each) => word && idOf(each) === idOf(word));
    return index < 0 ? args.length : index;
  };
  for (const launch of launches) {
    if (launch.type === 'operands') return { optionsEnd: indexOf(launch.word), end: indexOf(launch.passed) };
  }
  const unread = launches.find((launch) => launch.type === 'uncertainty');
  const isLost = unread?.reason === 'unknown-option' || (unread?.reason === 'unsupported' && unread.place === name);
  if (!unread || !isLost) return { optionsEnd: args.length, end: args.length };

  // The program may start at any operand after the last option that is understood.
  const from = Math.max(
    args.findIndex((word) => word === unread.place),
    0,
  );
  return { optionsEnd: from, end: indexOf(args.slice(from).find(({ value }) => !value.startsWith('-'))) };
}
