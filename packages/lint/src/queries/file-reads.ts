import type { Node, SimpleCommand, Word } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf, setOf } from './commands.js';

/** Programs that do not read the files they are given, or only once their input has ended. */
const READS_NO_ARGUMENT = setOf('echo printf sponge tee touch rm ls basename dirname chmod stat test [');

/** Programs that are sure to read the files they are given. In a substitution, others often want only the name. */
const READERS = setOf('cat tac head tail sed awk grep cut sort uniq wc jq yq base64');

/** Programs whose arguments are mostly the names of tasks and other things that are no files: `git log >log`. */
const HAS_SUBCOMMANDS = setOf('git docker kubectl make npm pnpm yarn cargo go');

/** The same file written the same way. Devices can be read and written at once, and an option is no file. */
export function fileNameOf(tree: Tree, word: Word): string | undefined {
  const source = tree.sourceOf(word);
  const isUnknown = source.includes(HOLE) || /\$\(|`|[<>]\(/.test(source);
  return isUnknown || /^(?:["']?\/dev\/|-)/.test(source) ? undefined : source;
}

/** The places where one file is read. */
export interface Reads {
  /** The pipelines in which it is read, and whether by a redirect of the pipeline's own. */
  scopes: Map<Node, 'redirect' | 'inside'>;
  /** The commands and pipelines whose redirects open while a substitution may still have to read it. */
  substituting: Set<Node>;
  /** The pipelines in which a redirect or a well-known filter reads it. Other programs may want only its name. */
  certain: Set<Node>;
}

export function readsIn(tree: Tree, written: ReadonlySet<string>): Map<string, Reads> {
  const reads = new Map<string, Reads>();
  const lengths = new Set([...written].map(({ length }) => length));
  const add = (word: Word, isRedirect: boolean) => {
    if (!lengths.has(word.end - word.start)) return;
    const name = tree.sourceOf(word);
    if (!written.has(name)) return;
    const found: Reads = reads.get(name) ?? { scopes: new Map(), substituting: new Set(), certain: new Set() };
    const around = pipelinesAround(tree, word);
    around.forEach((scope, index) => {
      if (isRedirect && index === 0) found.scopes.set(scope, 'redirect');
      else if (!found.scopes.has(scope)) found.scopes.set(scope, 'inside');
    });
    if (isRedirect || isReader(tree.parentOf(word))) {
      for (const outer of beyondSubstitution(tree, word)) found.substituting.add(outer);
      // A block that is one stage of a pipeline may mean to watch what another stage writes.
      for (const scope of around) if (scope === around[0] || scope.type !== 'Pipeline') found.certain.add(scope);
    }
    reads.set(name, found);
  };
  for (const { operator, target } of tree.all('Redirect')) if (operator === '<') add(target, true);
  for (const command of tree.all('SimpleCommand')) for (const word of possibleInputs(tree, command)) add(word, false);
  return reads;
}

function isReader(command: Node | undefined): boolean {
  return command?.type === 'SimpleCommand' && READERS.has(programOf(command));
}

function* beyondSubstitution(tree: Tree, node: Node): Generator<Node> {
  let isBeyond = false;
  for (const outer of tree.ancestorsOf(node)) {
    if (outer.type === 'FunctionDefinition') return;
    if (isBeyond) yield outer;
    isBeyond ||= outer.type === 'CommandSubstitution';
  }
}

function possibleInputs(tree: Tree, command: SimpleCommand): Word[] {
  const program = programOf(command);
  const args = command.words.slice(1);
  if (READS_NO_ARGUMENT.has(program)) return [];
  if (READERS.has(program)) return args;
  if (HAS_SUBCOMMANDS.has(program)) return args.filter((word) => /[./]/.test(tree.sourceOf(word)));
  // A plain word that comes first is a subcommand, unless it is all that a named program gets.
  const first = args.find((word) => !knownText(word)?.startsWith('-'));
  const isSubcommand = /^[\w-]+$/.test(knownText(first) ?? '') && (program === undefined || first !== args.at(-1));
  return isSubcommand ? args.filter((word) => word !== first) : args;
}

/** From the inside out. A command alone counts as a pipeline. It stops at a substitution. */
export function pipelinesAround(tree: Tree, node: Node): Node[] {
  const pipelines: Node[] = [];
  for (const outer of tree.ancestorsOf(node)) {
    if (outer.type === 'CommandSubstitution' || outer.type === 'FunctionDefinition') break;
    const parent = tree.parentOf(outer);
    if ('redirects' in outer) pipelines.push(parent?.type === 'Pipeline' ? parent : outer);
  }
  return pipelines;
}
