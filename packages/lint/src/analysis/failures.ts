import { SpanSet } from '@quahog/hosts';
import { removeQuotes, type FunctionDefinition, type Node, type Pipeline, type SimpleCommand } from '@quahog/lexer';
import { valueOf, type Tree } from '../engine/tree.js';
import { innermostWordsOf, nameWordOf, programNamedBy, programOf, setOf } from './commands.js';
import { isKnownFolder } from './folders.js';
import { commandsNamed, functionsOf, hidesErrors, sourcesFiles } from './named-commands.js';
import { writesOutput } from './output.js';
import { perTree } from './per-tree.js';
import { isOptionOn } from './shell-options.js';
import { traitsOfProgram } from './values/programs.js';
import { Trait } from './values/traits.js';

/** Programs that do not fail in practice, whatever they are asked. */
const NEVER_FAILS = setOf(': true echo printf id uname hostname dnsdomainname seq tput');

/** Programs whose failure is an answer, on which the script should not stop. */
const ANSWERS = setOf('grep egrep fgrep pgrep pidof which command type test [ expr diff cmp');

/** Programs that only reshape what a pipe or a here-string gives them. */
const FILTERS = setOf(
  'sed awk tr cut sort uniq head tail wc rev cat tac xargs paste base64 md5sum sha1sum sha256sum bc',
);

/** Programs that depend on a file, a server or their arguments, and are sure not to be a function from another file. */
const FALLIBLE = setOf(`cat curl wget ssh git gh docker podman kubectl helm aws gcloud az terraform vault jq yq tar
  openssl gpg getopt stat node npm python python3 go psql mysql`);

/** Programs that print one value, but take it from a repository or a file that may be missing. */
const READS_ITS_INPUT = setOf('git cat wc');

/** Whether the status of a statement may tell of a failure that the script should stop for. */
export function mayFail(tree: Tree, statement: Node | undefined): boolean {
  switch (statement?.type) {
    case 'SimpleCommand':
      return commandMayFail(tree, statement);
    case 'AndOr':
      // Only what follows the last `||` decides.
      return statement.commands.slice(statement.operators.lastIndexOf('||') + 1).some((each) => mayFail(tree, each));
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
  if (command.words.length === 0 || NEVER_FAILS.has(program) || hidesErrors(command)) return false;
  if (ANSWERS.has(programOf(command)) || ANSWERS.has(program) || lookUpsOf(tree).has(program)) return false;
  if (FILTERS.has(program) && (readsNoFile(tree, command) || readsOwnFile(tree, command))) return false;
  if (program === 'mktemp') return makesFolderOnUnknownMachine(tree, command);
  if (program === 'cd') return command.words[1] !== undefined && !isKnownFolder(tree, command.words[1]);
  const definition = functionsOf(tree).get(program);
  if (definition) return functionMayFail(tree, definition);
  if (asksTheMachine(command)) return false;
  return !sourcesFiles(tree) || FALLIBLE.has(program) || valueOf(command.words[0])?.includes('/') === true;
}

const verdictsOf = perTree(() => new Map<FunctionDefinition, boolean>());

/** Most functions only work a value out. One counts if it gives up somewhere, or ends in a call of a program that may fail. */
function functionMayFail(tree: Tree, definition: FunctionDefinition): boolean {
  const verdicts = verdictsOf(tree);
  if (!verdicts.has(definition)) {
    const last = definition.body.type === 'Group' ? definition.body.body.at(-1) : undefined;
    const endsInProgram = last?.type === 'SimpleCommand' && !functionsOf(tree).has(programNamedBy(nameWordOf(last)));
    verdicts.set(definition, refusalsOf(tree).overlaps(definition) || (endsInProgram && mayFail(tree, last)));
  }
  return verdicts.get(definition) === true;
}

/** A question with one answer on any machine that has the program: `date`, `go env GOPATH`, `brew --prefix`. */
function asksTheMachine(command: SimpleCommand): boolean {
  const [name, ...args] = innermostWordsOf(command);
  const program = programNamedBy(name);
  if (READS_ITS_INPUT.has(program)) return false;
  const texts = args.map(({ parts }) => removeQuotes(parts, () => '$'));
  if (/^--(?:version$|print|show-)/.test(texts[0] ?? '')) return true;
  const printed = traitsOfProgram(program, texts);
  return printed === Trait.Plain || printed === Trait.Single;
}

function readsNoFile(tree: Tree, command: SimpleCommand): boolean {
  return command.words.length + command.redirects.length === 1 || /<<|<\(/.test(tree.sourceOf(command));
}

const writtenFiles = perTree(
  (tree) =>
    new Set(
      tree
        .all('Redirect')
        .filter(writesOutput)
        .map(({ target }) => tree.sourceOf(target)),
    ),
);

/** Whether the script itself writes the file, which is then there. */
function readsOwnFile(tree: Tree, { words }: SimpleCommand): boolean {
  return words.some((word) => writtenFiles(tree).has(tree.sourceOf(word)));
}

/** An empty name for a file fails at its first use, but one for a folder turns `$folder/a` into `/a`. A new image always has a `/tmp`. */
function makesFolderOnUnknownMachine({ snippet }: Tree, { words }: SimpleCommand): boolean {
  return snippet.host !== 'dockerfile' && words.some((word) => /^-\w*d|^--directory/.test(valueOf(word) ?? ''));
}

function pipelineMayFail(tree: Tree, pipeline: Pipeline): boolean {
  const { commands } = pipeline;
  const programIn = (node: Node) => (node.type === 'SimpleCommand' ? programOf(node) : undefined);
  const counted = isOptionOn(tree, 'pipefail', pipeline) ? commands : commands.slice(-1);
  if (counted.some((command) => ANSWERS.has(programIn(command)))) return false;
  // `head` stops reading early, which makes the command before it fail although all is well.
  if (counted.some((command) => programIn(command) === 'head')) return false;
  return counted.some(
    (command) => (command === commands[0] || !FILTERS.has(programIn(command))) && mayFail(tree, command),
  );
}
