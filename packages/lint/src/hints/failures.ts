import { SpanSet } from '@quahog/excerpts';
import type { FunctionDefinition, Node, Pipeline, SimpleCommand } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { nameWordOf, programNamedBy, programOf } from '../queries/commands.js';
import { commandsNamed, functionsOf, hidesErrors } from '../queries/named-commands.js';
import { perTree } from '../queries/per-tree.js';
import { ANSWERS, asksTheMachine, FALLIBLE, FILTERS, NEVER_FAILS } from './failing-programs.js';
import { isExistingFolder, testedPaths, wasNamed, writtenFiles } from './paths.js';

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
  const exits = commandsNamed(tree, ['exit', 'return']).filter(({ args }) => /^[1-9]/.test(knownText(args[0]) ?? ''));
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
  if (FILTERS.has(program) && (readsNoFile(tree, command) || readsPresentFile(tree, command))) return false;
  if (program === 'mktemp') return makesFolderOnUnknownMachine(tree, command);
  if (program === 'cd') return command.words[1] !== undefined && !isExistingFolder(tree, command.words[1]);
  const definition = functionsOf(tree).get(program);
  if (definition) return functionMayFail(tree, definition);
  if (asksTheMachine(command)) return false;
  // Another file may have defined a function of this name.
  const mayBeFunction = tree.stateAt(command).function(program ?? '').isUnknown;
  return !mayBeFunction || FALLIBLE.has(program) || knownText(command.words[0])?.includes('/') === true;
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

function readsNoFile(tree: Tree, command: SimpleCommand): boolean {
  return command.words.length + command.redirects.length === 1 || /<<|<\(/.test(tree.sourceOf(command));
}

/** Whether the script writes the file or tests for it. */
function readsPresentFile(tree: Tree, { words }: SimpleCommand): boolean {
  return words.some((word) => wasNamed(writtenFiles, tree, word) || wasNamed(testedPaths, tree, word));
}

/** An empty name for a file fails at its first use, but one for a folder turns `$folder/a` into `/a`. A new image always has a `/tmp`. */
function makesFolderOnUnknownMachine({ snippet }: Tree, { words }: SimpleCommand): boolean {
  return (
    snippet.origin?.host !== 'dockerfile' && words.some((word) => /^-\w*d|^--directory/.test(knownText(word) ?? ''))
  );
}

function pipelineMayFail(tree: Tree, pipeline: Pipeline): boolean {
  const { commands } = pipeline;
  const programIn = (node: Node) => (node.type === 'SimpleCommand' ? programOf(node) : undefined);
  const counted = tree.stateAt(pipeline).option('pipefail').sometimes ? commands : commands.slice(-1);
  if (counted.some((command) => ANSWERS.has(programIn(command)))) return false;
  // `head` stops reading early, which makes the command before it fail although all is well.
  if (counted.some((command) => programIn(command) === 'head')) return false;
  return counted.some(
    (command) => (command === commands[0] || !FILTERS.has(programIn(command))) && mayFail(tree, command),
  );
}
