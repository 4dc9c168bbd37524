import { removeQuotes, type SimpleCommand } from '@quahog/lexer';
import { writesOutput } from '@quahog/semantic';
import { knownText } from '../engine/tree.js';
import { innermostWordsOf, programNamedBy, setOf } from '../queries/commands.js';

/** Programs that destroy or alter the files they are given. */
const DESTROYS = setOf('rm mv chmod chown');

/** With these, Git throws away the work in whichever repository it is started in. */
const DISCARDS = setOf('--hard clean');

/** Programs that write to a path they are given. */
const WRITES = setOf('cp ln rsync');

/** Programs that work on whichever folder or project they are started in. */
const USES_FOLDER = setOf(
  'git make cmake cargo mvn npm yarn pnpm composer docker-compose terraform tar unzip wget patch',
);

/** The options and subcommands with which other programs do so. */
const CHANGING_WORDS: Readonly<Record<string, RegExp>> = {
  sed: /^-i/,
  find: /^-(?:delete|exec)$/,
  go: /^(?:build|install|generate|mod)$/,
  curl: /^-[a-zA-Z]*O/,
  docker: /^(?:build|compose)$/,
};

/** How much harm a command does in the wrong folder, from none up. */
export const Harm = {
  None: 0,
  /** It changes the folder, or acts on the project in it. */
  Changes: 1,
  /** It removes files that it names. */
  Removes: 2,
  /** It destroys or alters whatever is there: `rm -rf *`, `git reset --hard`. */
  Sweeps: 3,
} as const;

export function harmOf(command: SimpleCommand): number {
  const [name, ...args] = innermostWordsOf(command);
  const program = programNamedBy(name) ?? '';
  const texts = args.map(({ parts }) => removeQuotes(parts, () => '$'));
  // The first operand of `chmod` and `chown` is no file.
  const files = texts
    .filter((text) => !text.startsWith('-'))
    .slice(program.startsWith('ch') ? 1 : 0)
    .filter(isRelative);
  if (DESTROYS.has(program) && files.some((file) => /^(?:\.\/)?(?:\*|\.?$)/.test(file))) return Harm.Sweeps;
  if (program === 'git' && texts.some((text) => DISCARDS.has(text))) return Harm.Sweeps;
  if (program === 'rm' && files.length > 0) return Harm.Removes;
  const changes =
    USES_FOLDER.has(program) ||
    knownText(name)?.startsWith('./') ||
    ((DESTROYS.has(program) || WRITES.has(program)) && files.length > 0) ||
    (Object.hasOwn(CHANGING_WORDS, program) && texts.some((text) => CHANGING_WORDS[program]?.test(text))) ||
    command.redirects.some(
      (redirect) => writesOutput(redirect) && isRelative(removeQuotes(redirect.target.parts, () => '$')),
    );
  return changes ? Harm.Changes : Harm.None;
}

/** A path that starts with an expansion is more often absolute. */
function isRelative(path: string): boolean {
  return /^[\w.*]/.test(path);
}
