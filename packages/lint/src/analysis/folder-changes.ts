import { SpanSet } from '@quahog/excerpts';
import { removeQuotes, type Word } from '@quahog/lexer';
import { writesOutput } from '@quahog/semantic';
import { knownText, type Tree } from '../engine/tree.js';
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

/** Commands that only show something or change the shell's own state, which does no harm in any folder. */
const IDLE = setOf(`: true false [ test echo printf pwd ls sleep read set unset export local declare readonly shift
  exit return break continue cd pushd popd`);

/** The options and subcommands with which other programs do so. */
const CHANGING_WORDS: Readonly<Record<string, RegExp>> = {
  sed: /^-i/,
  find: /^-(?:delete|exec)$/,
  go: /^(?:build|install|generate|mod)$/,
  curl: /^-[a-zA-Z]*O/,
  docker: /^(?:build|compose)$/,
};

export interface FolderChanges {
  /** The commands that destroy or alter whatever is in the current folder: `rm -rf *`, `chmod -R 777 .` */
  sweeps: SpanSet;
  /** Those, and the commands that remove files that they name. */
  losses: SpanSet;
  /** Those, and all others that change the current folder or act on the project in it. */
  changes: SpanSet;
  /** Those, and every other program, since the `cd` was written for one of them. */
  work: SpanSet;
}

export function folderChangesIn(tree: Tree): FolderChanges {
  const calls = tree.all('SimpleCommand').map((node) => {
    const [name, ...args] = innermostWordsOf(node);
    return { node, program: programNamedBy(name), args };
  });
  const alterations = calls.filter(({ program, args }) => {
    // The first operand of `chmod` and `chown` is no file.
    const operands = args.filter((word) => !knownText(word)?.startsWith('-')).slice(program?.startsWith('ch') ? 1 : 0);
    return DESTROYS.has(program) && operands.some(isRelative);
  });
  const sweeps = alterations.filter(({ args }) =>
    args.some((word) => /^(?:\.\/)?(?:\*|\.?$)/.test(tree.sourceOf(word))),
  );
  const removals = alterations.filter(({ program }) => program === 'rm');
  const resets = calls.filter(
    ({ program, args }) => program === 'git' && args.some((word) => DISCARDS.has(knownText(word))),
  );
  const others = calls.filter(
    ({ program = '', args }) =>
      USES_FOLDER.has(program) ||
      (WRITES.has(program) && args.some(isRelative)) ||
      (Object.hasOwn(CHANGING_WORDS, program) &&
        args.some((word) => CHANGING_WORDS[program]?.test(knownText(word) ?? ''))),
  );
  const written = tree.all('Redirect').filter((redirect) => writesOutput(redirect) && isRelative(redirect.target));
  const programs = calls.filter(({ node, program }) => node.words.length > 0 && !IDLE.has(program));
  return {
    sweeps: new SpanSet([...sweeps, ...resets].map(({ node }) => node)),
    losses: new SpanSet([...removals, ...sweeps, ...resets].map(({ node }) => node)),
    changes: new SpanSet([...[...alterations, ...others].map(({ node }) => node), ...written]),
    work: new SpanSet([...programs.map(({ node }) => node), ...written]),
  };
}

/** A path that starts with an expansion is more often absolute. */
function isRelative({ parts }: Word): boolean {
  return /^[\w.*]/.test(removeQuotes(parts, () => '$'));
}
