import { SpanSet } from '@quahog/hosts';
import type { Node, Pipeline, SimpleCommand } from '@quahog/lexer';
import { valueOf, type Tree } from '../engine/tree.js';
import { nameWordOf, programNamedBy, programOf, setOf } from './commands.js';
import { commandsNamed, functionsOf, hidesErrors, sourcesFiles } from './named-commands.js';
import { perTree } from './per-tree.js';
import { isOptionOn } from './shell-options.js';

/** Programs that do not fail in practice. */
const NEVER_FAILS =
  setOf(`: true echo printf basename dirname date pwd id whoami hostname dnsdomainname uname arch nproc getconf
  seq tput mktemp realpath readlink cygpath cd`);

/** Programs whose failure is an answer, on which the script should not stop. */
const ANSWERS = setOf('grep egrep fgrep pgrep pidof which command type test [ expr diff cmp false');

/** Programs that only reshape what a pipe or a here-string gives them. */
const FILTERS = setOf(
  'sed awk tr cut sort uniq head tail wc rev cat tac xargs paste base64 md5sum sha1sum sha256sum bc',
);

/** Programs that depend on a file, a server or their arguments, and are sure not to be a function from another file. */
const FALLIBLE = setOf(`cat curl wget ssh git gh docker podman kubectl helm aws gcloud az terraform vault jq yq tar
  openssl gpg getopt stat node npm python python3 go psql mysql`);

/** Whether the status of a statement may tell of a failure that the script should stop for. */
export function mayFail(tree: Tree, statement: Node | undefined): boolean {
  switch (statement?.type) {
    case 'SimpleCommand':
      return commandMayFail(tree, statement);
    case 'AndOr':
      return mayFail(tree, statement.commands.at(-1));
    case 'Pipeline':
      return pipelineMayFail(tree, statement);
    default:
      return false;
  }
}

/** The places where the script gives up: `exit 1`, `return 1` or a call such as `die`. */
const refusalsOf = perTree((tree) => {
  const exits = commandsNamed(tree, ['exit', 'return']).filter(({ args }) => /^[1-9]/.test(valueOf(args[0]) ?? ''));
  const deaths = tree
    .all('SimpleCommand')
    .filter((command) => /(?:^|_)(?:die|fail|fatal)$/.test(programOf(command) ?? ''));
  return new SpanSet([...exits.map(({ node }) => node), ...deaths]);
});

/** The programs that the script gives a fallback somewhere, as in `$(lookup a || echo b)`. Their failure is an answer too. */
const lookUpsOf = perTree((tree) => {
  const chains = tree.all('AndOr').filter((chain) => tree.parentOf(chain)?.type === 'CommandSubstitution');
  const tried = chains.flatMap(({ commands: [first], operators }) =>
    operators[0] === '||' && first?.type === 'SimpleCommand' ? [first] : [],
  );
  return new Set(tried.map(programOf).filter((program) => !FALLIBLE.has(program)));
});

function commandMayFail(tree: Tree, command: SimpleCommand): boolean {
  const program = programNamedBy(nameWordOf(command));
  if (ANSWERS.has(programOf(command)) || lookUpsOf(tree).has(program)) return false;
  if (command.words.length === 0 || NEVER_FAILS.has(program) || ANSWERS.has(program) || hidesErrors(command))
    return false;
  if (FILTERS.has(program) && readsNoFile(tree, command)) return false;
  // Most functions only work a value out, and their status is an accident of their last command.
  const definition = functionsOf(tree).get(program);
  if (definition) return refusalsOf(tree).overlaps(definition);
  return !sourcesFiles(tree) || FALLIBLE.has(program) || valueOf(command.words[0])?.includes('/') === true;
}

function readsNoFile(tree: Tree, command: SimpleCommand): boolean {
  return command.words.length + command.redirects.length === 1 || /<<<|<\(/.test(tree.sourceOf(command));
}

function pipelineMayFail(tree: Tree, pipeline: Pipeline): boolean {
  const { commands } = pipeline;
  const programIn = (node: Node) => (node.type === 'SimpleCommand' ? programOf(node) : undefined);
  const counted = isOptionOn(tree, 'pipefail', pipeline) ? commands : commands.slice(-1);
  if (counted.some((command) => ANSWERS.has(programIn(command)))) return false;
  return counted.some(
    (command) => (command === commands[0] || !FILTERS.has(programIn(command))) && mayFail(tree, command),
  );
}
