import { bareText, type SimpleCommand, type Word } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { programNamedBy, setOf, wordsAround } from './commands.js';
import { writtenAt } from './layout.js';
import { textWithHoles } from './words.js';

/** How the arguments of well-known commands start. A name alone tells nothing: `make` and `curl` are packages too. */
const OPENINGS: ReadonlyMap<string | undefined, RegExp> = new Map(
  Object.entries({
    'apt-get apt apk yum dnf microdnf zypper brew':
      /^(?:[^a-z ]\S* )*(?:install|add|del|update|upgrade|clean|autoremove|purge|remove) /,
    'pip pip3 gem conda pecl cargo go composer bundle': /^(?:install|uninstall|build|clean) /,
    'npm pnpm yarn': /^(?:run|install|ci|test|build|publish|cache) /,
    git: /^(?:clone|checkout|config|submodule|fetch|add|commit|push) /,
    docker: /^(?:build|push|pull|tag|run|login) /,
    make: /^(?:install |clean |-[jC])/,
    'python python3': /^(?:-[mc]|\S+\.py) /,
    'rm mkdir ln cp mv tar unzip sed': /^(?:-[a-zA-Z]*[rfpsxi][a-zA-Z]* \S|\.?\/|s[/|])/,
    'chmod chown': /^(?:-R|[ugoa]*[+-][rwx]+|\d{3,4}|[\w-]+:[\w-]+) \S/,
    'cd touch': /^(?:\/|\.\.)/,
    'curl wget': /^(?:-\S+ )*https?:|^-[a-zA-Z]*[sLO]/,
    export: /^\w+=/,
    echo: /^\S/,
  }).flatMap(([programs, opening]) => programs.split(' ').map((program) => [program, opening] as const)),
);

/** Programs that never run their arguments. */
const PLAIN = setOf(`
  apt-get apt apk yum dnf microdnf zypper pip pip3 gem pecl make cmake configure rm mkdir ln cp mv tar unzip sed chmod
  chown cd touch curl wget export echo printf cat ls useradd groupadd adduser addgroup usermod ldconfig gpg set
  docker-php-ext-install docker-php-ext-enable update-ca-certificates locale-gen
`);

/** Other well-known programs run their arguments only after some subcommands. */
const PLAIN_SUBCOMMAND =
  /^(?:install|ci|clean|cache|clone|checkout|config|add|commit|push|pull|fetch|build|tag|login)$/;

/** After this word, a plain program does take a command, as in `set -- python app.py`. */
const BEFORE_COMMAND = new Map<string | undefined, string>([
  ['set', '--'],
  ['npm', '--'],
  ['cmake', '-E'],
]);

const MOST_OPENING_WORDS = 4;

export interface JoinedCommand {
  /** The argument that was meant to name a command. */
  word: Word;
  /** What stands before it in the file. */
  gap: 'backslash' | 'line break' | 'blank';
}

/** The first argument of a command that was surely meant to start the next one. */
export function joinedCommandIn(tree: Tree, command: SimpleCommand): JoinedCommand | undefined {
  const { words } = command;
  for (let index = 1; index < words.length; index++) {
    const word = words[index];
    const name = word && bareText(word);
    const opening = OPENINGS.get(name);
    if (!word || (!opening && !BLOCK_KEYWORDS.has(name))) continue;
    const gap = gapBefore(tree, words, index);
    if (!opening) {
      if (gap !== 'blank') return { word, gap };
      continue;
    }
    const following = words.slice(index + 1, index + 1 + MOST_OPENING_WORDS);
    const nextLine = following.findIndex((_, step) => gapBefore(tree, words, index + 1 + step) !== 'blank');
    const start = following.slice(0, nextLine < 0 ? undefined : nextLine).map((each) => `${textWithHoles(each)} `);
    if (!opening.test(start.join(''))) continue;
    const [outer, subcommand] = wordsAround(command, word);
    if (outer === word || !takesNoCommand(programNamedBy(outer), knownText(subcommand))) continue;
    // Within a line, only a repeat is sure: `npm run lint npm run test`.
    const isRepeat =
      programNamedBy(outer) === name && name !== 'echo' && subcommand !== word && /^[a-z]/.test(start[0] ?? '');
    if (gap === 'blank' && !isRepeat) continue;
    const marker = BEFORE_COMMAND.get(programNamedBy(outer));
    return marker && words.slice(0, index).some((each) => bareText(each) === marker) ? undefined : { word, gap };
  }
  return undefined;
}

const BLOCK_KEYWORDS = setOf('then else elif fi do done esac');

function takesNoCommand(program: string | undefined, subcommand = ''): boolean {
  if (program === 'npm' && /^(?:run|test)$/.test(subcommand)) return true;
  return PLAIN.has(program) || (OPENINGS.has(program) && PLAIN_SUBCOMMAND.test(subcommand));
}

function gapBefore(tree: Tree, words: readonly Word[], index: number): JoinedCommand['gap'] {
  const written = writtenAt(tree, { start: (words[index - 1]?.end ?? 1) - 1, end: (words[index]?.start ?? 0) + 1 });
  if (/\\[ \t\r]*\n/.test(written)) return 'backslash';
  return written.includes('\n') ? 'line break' : 'blank';
}
