import { Trait, type Traits } from './traits.js';

/** What a program prints: always, or when its arguments, joined by spaces, match. The first row that fits counts. */
type Row = readonly [programs: string, output: Traits, args?: RegExp];

const { Plain, Empty, Single, List, Files, Unknown } = Trait;

const ROWS: readonly Row[] = [
  ['[ test true false : cd pushd popd exit return', Empty],

  ['nproc arch whoami logname uuidgen getconf', Plain],
  // On BSD the count comes after spaces, which only splitting takes off.
  ['wc', Plain, /^-[lcwm]$/],
  ['id', Plain, /^-[nr]?[ug]/],
  ['uname', Plain, /^(?:-[smrnp]|--machine)?$/],
  ['hostname', Plain, /^(?:-[sfd]|--short|--fqdn)?$/],
  ['hostname', List, /^-[iI]$/],
  // The other conversions, such as `%c` and `%e`, may print spaces.
  ['date', Plain, /(?:^| )(?:\+(?:%-?[YymdHMSsNFTjzZbuV]|[\w:./-])+|-I\w*)(?: -|$)/],
  ['date', Single],
  ['expr', Plain, / [-+*/%] /],
  ['grep', Plain, /^-[a-zA-Z]*c\b/],
  ['grep', Empty, /^-[a-zA-Z]*q/],
  ['lsb_release', Plain, /^(?:-s[cri]|-[cri]s|-[cri] -s|-s -[cri])$/],
  ['dpkg apk', Plain, /^--print-arch/],
  ['dpkg-architecture', Plain, /^(?:-q|--query)/],
  ['sysctl', Plain, /^-n hw\.\w*cpu\w*$/],
  ['cat', Plain, /^\S+\.pid$/],

  ['git', Single, /^rev-parse .*--(?:show-toplevel|(?:absolute-)?git-(?:common-)?dir)/],
  ['git', Plain, /^(?:describe|merge-base|symbolic-ref|branch --show-current|rev-parse(?: --\S+)* [^-\s]\S*$)/],
  ['git', Plain, /^rev-list .*(?:--count|--max-count=1|-n ?1|-1)\b/],
  ['git', List, /^(?:rev-list|for-each-ref|tag|branch|remote$)/],
  ['git', Files, /^(?:ls-files|ls-tree|grep)|--name-only/],
  ['go', Plain, /^env GO(?:HOST)?(?:OS|ARCH)$/],
  ['go', Single, /^env GO(?:PATH|ROOT|BIN|CACHE|MODCACHE)$/],
  ['go', List, /^list/],

  ['pwd dirname basename realpath readlink mktemp cygpath wslpath', Single],
  ['which', Single, /^[^-\s]\S*$/],
  ['command type', Single, /^-[vpP] \S+$/],
  ['npm pnpm yarn', Single, /^(?:global )?(?:bin|root|prefix)\b/],
  ['brew', Single, /^--(?:prefix|cellar|repo)/],
  ['xcrun', Single, /--(?:show-sdk-path|find)/],

  ['seq pgrep pidof jobs getopt pkg-config pkgconf dpkg-buildflags apt-mark compgen groups xargs', List],
  // It pads its columns with spaces, which only splitting takes off.
  ['ps', List],
  ['lsof', List, /(?:^| )-\w*t/],
  ['docker podman nerdctl docker-compose', List, /^(?:\w+ )?(?:ps|images|ls)\b|\bps .*-[a-z]*q/],
  ['tr', List, /^(?:-s )?\S+ {2}$/],
  ['paste', List, /^-s(?: ?-?d {1,2})?(?: -)?$/],
  ['find ls locate fd', Files],
  ['grep egrep rg', Files, /(?:^| )-[a-zA-Z]*[lL]/],
];

const ROWS_BY_PROGRAM = new Map<string, Row[]>();
for (const row of ROWS) {
  for (const program of row[0].split(' ')) ROWS_BY_PROGRAM.set(program, [...(ROWS_BY_PROGRAM.get(program) ?? []), row]);
}

/** `pcre-config --libs`, `python3-config --cflags`, `ctr container list -q` */
const ASKS_FOR_LIST = /--(?:\w*flags|libs|includes|services)\b|\b(?:list|ls) (?:-q|--quiet)\b/;

/** The options that tell are short, and the patterns above may take more than linear time. */
const LONGEST_ARGUMENTS = 200;

/** The traits of what a well-known program prints. */
export function traitsOfProgram(program: string | undefined, args: readonly string[]): Traits {
  const line = args.join(' ').slice(0, LONGEST_ARGUMENTS);
  const row = ROWS_BY_PROGRAM.get(program ?? '')?.find(([, , pattern]) => pattern?.test(line) ?? true);
  return row?.[1] ?? (ASKS_FOR_LIST.test(line) ? List : Unknown);
}
