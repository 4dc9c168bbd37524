import { Kind, type TokenKind } from './kinds.js';
import { FLAT, position, type Position } from './position.js';
import { REGEX, type Region } from './regions.js';
import { WordTable } from './word-table.js';

type Keywords = [text: string, kind: TokenKind][];

const labelled = (...kinds: TokenKind[]): Keywords => kinds.map((kind) => [kind.LABEL, kind]);
const spelled = (kind: TokenKind, texts: string): Keywords => texts.split(' ').map((text) => [text, kind]);

const RESERVED = labelled(
  ...[Kind.If, Kind.Then, Kind.Elif, Kind.Else, Kind.Fi, Kind.Case, Kind.Esac, Kind.In],
  ...[Kind.While, Kind.Until, Kind.For, Kind.Select, Kind.Do, Kind.Done, Kind.Function, Kind.Coproc],
  ...[Kind.OpenBrace, Kind.CloseBrace, Kind.OpenTest, Kind.CloseTest, Kind.Bang],
);
const UNARY_TESTS = spelled(
  Kind.UnaryTest,
  '-a -b -c -d -e -f -g -h -k -n -o -p -r -s -t -u -v -w -x -z -G -L -N -O -R -S',
);
const BINARY_TESTS = spelled(Kind.BinaryTest, '= == != =~ < > -eq -ne -lt -le -gt -ge -nt -ot -ef');

function commandStart(...more: TokenKind[]): Position {
  const keywords = new WordTable([...RESERVED, ...labelled(...more)]);
  return position({ keywords, assignments: 'full', arithmetic: 'command' });
}

function inTest(keywords: Keywords, region?: Region): Position {
  return position({ keywords: new WordTable([...keywords, ...labelled(Kind.CloseTest)]), descriptors: false, region });
}

/** Each place in Bash's grammar that reads tokens in a way of its own. */
export const At = {
  /** Where a word can only be a command's name. */
  statement: position({ ...commandStart(Kind.Time), runs: true }),
  /** Where a keyword is awaited, and a word would be a fault. */
  command: commandStart(Kind.Time),
  /** `time` is reserved only at the start of a pipeline. */
  laterCommand: position({ ...commandStart(), runs: true }),
  coproc: commandStart(),
  timeOption: commandStart(Kind.Time, Kind.TimePosix, Kind.TimeDashes),
  timeDashes: commandStart(Kind.Time, Kind.TimeDashes),
  /** After the first word of `coproc`, which is a name if a compound command follows. */
  coprocBody: position({ keywords: new WordTable(RESERVED), arithmetic: 'command' }),
  /** After the redirects that open a command, or that follow a compound one. */
  redirected: position({ assignments: 'full' }),
  /** After an assignment. */
  prefix: position({ assignments: 'full', runs: true }),
  /** After a redirect that follows an assignment. */
  latePrefix: position({ assignments: 'plain', runs: true }),
  declaration: position({ assignments: 'arrays' }),
  /** After a command's name. */
  argument: position({ runs: true }),
  word: position({}),
  /** After `<&` or `>&`. */
  duplicate: position({ descriptors: false }),
  forName: position({ arithmetic: 'header' }),
  casePattern: position({ keywords: new WordTable(labelled(Kind.Esac)) }),
  arrayElement: position({ assignments: 'entries' }),
  testStart: inTest([...UNARY_TESTS, ...labelled(Kind.Bang)]),
  testOperator: inTest(BINARY_TESTS),
  testOperand: inTest([]),
  regex: inTest([], REGEX),
  flat: FLAT,
};

/** Where a simple command goes on after a redirect that stood at `before`. */
export function afterRedirect(before: Position): Position {
  if (before === At.prefix || before === At.latePrefix) return At.latePrefix;
  return before.assignments === 'full' ? At.redirected : At.argument;
}

const DECLARATIONS = new WordTable(
  'alias declare eval export let local readonly typeset'.split(' ').map((name) => [name, true]),
);

/** Whether Bash lets this command's arguments hold arrays, as in `local a=(1 2)`. */
export function takesAssignments(name: string): boolean {
  return DECLARATIONS.has(name);
}
