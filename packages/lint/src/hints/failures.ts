import { SpanSet } from '@quahog/excerpts';
import type { Node, SimpleCommand } from '@quahog/lexer';
import { isListed } from '@quahog/semantic';
import { knownText, type Tree } from '../engine/tree.js';
import { innermostWordsOf, programNamedBy, programOf, setOf } from '../queries/commands.js';
import { commandsNamed, functionsOf, hidesErrors } from '../queries/named-commands.js';
import { perTree } from '../queries/per-tree.js';
import { isExistingFolder, testedPaths, wasNamed, writtenFiles } from './paths.js';

/** Programs that depend on a server, a repository or a file that may be missing. */
const FALLIBLE = setOf(
  'curl wget ssh git gh docker podman kubectl helm aws gcloud az terraform vault openssl gpg getopt psql mysql',
);

/** Programs that fail if the file that they are given is missing. */
const READ_FILES = setOf('cat jq yq');

/** Whether the status of a statement is likely to tell of a failure that the script should stop for. */
export function mayFail(tree: Tree, statement: Node | undefined, seen = new Set<Node>()): boolean {
  switch (statement?.type) {
    case 'SimpleCommand':
      return !hidesErrors(statement) && commandMayFail(tree, statement, seen);
    case 'AndOr':
      // Only what follows the last `||` decides.
      return statement.commands
        .slice(statement.operators.lastIndexOf('||') + 1)
        .some((each) => mayFail(tree, each, seen));
    case 'Pipeline': {
      const counted = statement.commands.slice(tree.stateAt(statement).option('pipefail').sometimes ? 0 : -1);
      // `head` and `grep` make a pipeline fail although all is well.
      const isAnswer = (stage: Node) => stage.type === 'SimpleCommand' && isListed('head grep', programOf(stage) ?? '');
      return !counted.some(isAnswer) && counted.some((stage) => mayFail(tree, stage, seen));
    }
    default:
      return false;
  }
}

function commandMayFail(tree: Tree, command: SimpleCommand, seen: Set<Node>): boolean {
  const [name, ...args] = innermostWordsOf(command);
  const [program, last] = [programNamedBy(name), args.at(-1)];
  const body = functionsOf(tree).get(program)?.body;
  if (body) {
    // Most functions only work a value out. One counts if it gives up somewhere, or ends in a command that may fail.
    const end = body.type === 'Group' && seen.size < MOST_CALLS && !seen.has(body) ? body.body.at(-1) : undefined;
    return refusalsOf(tree).overlaps(body) || mayFail(tree, end, seen.add(body));
  }
  if (program === 'cd') return last !== undefined && !isExistingFolder(tree, last);
  // An empty name for a folder turns `$folder/a` into `/a`. A new image always has a `/tmp`.
  if (program === 'mktemp') return tree.host !== 'dockerfile' && args.some((word) => knownText(word) === '-d');
  if (READ_FILES.has(program) && args.length > (program === 'cat' ? 0 : 1)) {
    return last !== undefined && !wasNamed(writtenFiles, tree, last) && !wasNamed(testedPaths, tree, last);
  }
  return FALLIBLE.has(program) || knownText(name)?.startsWith('./') === true;
}

const MOST_CALLS = 8;

/** The places where the script gives up: `exit 1` or `return 1`. */
const refusalsOf = perTree((tree) => {
  const exits = commandsNamed(tree, ['exit', 'return']).filter(({ args }) => /^[1-9]/.test(knownText(args[0]) ?? ''));
  return new SpanSet(exits.map(({ node }) => node));
});
