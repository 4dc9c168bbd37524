import { SpanSet } from '@quahog/excerpts';
import type { Node, Span, Statement } from '@quahog/lexer';
import { isListed, testsIn } from '@quahog/semantic';
import { knownText, type Tree } from '../engine/tree.js';
import { callsOf, commandsNamed, functionsOf, hidesErrors } from '../queries/named-commands.js';
import { perTree } from '../queries/per-tree.js';
import { withoutDoubleQuotes } from '../queries/uses.js';
import { spellingsOf } from './paths.js';

/** Variables that a script reads to learn which shell runs it. */
export const SHELL_MARKER = /^(?:BASH|BASH_VERSINFO|(?:BA|Z|K)SH_VERSION|ZSH_(?:NAME|EVAL_CONTEXT))$/;

/** Builtins that a script looks up for the same purpose. */
const TELLING_BUILTIN = /^(?:shopt|setopt|declare|typeset|pushd|complete|compgen|mapfile|source|builtin|let)$/;

interface Guards {
  /** What sh reads but never runs. */
  notRun: SpanSet;
  /** What comes after sh has left the script, so that it may even hold syntax that sh refuses. */
  notRead: SpanSet;
}

/** The parts of a script for sh that a test of the shell keeps from sh. */
export const guardsOf = perTree((tree): Guards => {
  const probes = probesIn(tree);
  const asksForShell = (span: Span | undefined) => span !== undefined && probes.overlaps(span);
  const branches = [...tree.all('If'), ...tree.all('AndOr'), ...tree.all('Case')];
  const guarded = branches.flatMap((node) => guardedIn(tree, node, asksForShell));

  const leavers = commandsNamed(tree, ['exit', 'return', 'exec']).filter(
    ({ name, args }) => name !== 'exec' || args.length > 0,
  );
  const exits = new SpanSet(leavers.map(({ node }) => node));
  const gates: Node[] = branches.filter((node) => asksForShell(testOf(node)) && exits.overlaps(node));
  for (const { node, name, args } of leavers) {
    const restarts = name === 'exec' && args.some((word) => spellingsOf(tree, word.parts).includes('$0'));
    if (restarts && args.some((word) => /bash/i.test(tree.sourceOf(word)))) gates.push(outermost(tree, node));
  }
  const restAfter = (gate: Node) => ({ start: gate.end, end: tree.parentOf(gate)?.end ?? gate.end });
  return {
    notRun: new SpanSet([...guarded, ...gates.map(restAfter), ...trialsIn(tree), ...lookUpsIn(tree)]),
    notRead: new SpanSet(gates.filter((gate) => tree.parentOf(gate) === tree.script).map(restAfter)),
  };
});

type Branch = Extract<Node, { type: 'If' | 'AndOr' | 'Case' }>;

function testOf(node: Branch): Span | undefined {
  if (node.type === 'Case') return node.subject;
  const tests = node.type === 'If' ? (node.clauses[0]?.condition ?? []) : node.commands.slice(0, -1);
  return tests[0] && { start: tests[0].start, end: (tests.at(-1) ?? tests[0]).end };
}

function guardedIn(tree: Tree, node: Branch, asksForShell: (span: Span) => boolean): Span[] {
  if (node.type === 'Case') return asksForShell(node.subject) ? [node] : [];
  if (node.type === 'AndOr') {
    const test = node.commands.find(asksForShell);
    return test ? [{ start: test.end, end: node.end }] : [];
  }
  return node.clauses.flatMap(({ condition, end }) => {
    const test = condition.find(asksForShell);
    if (!test) return [];
    const operator = bashTestIn(test);
    return [{ start: operator === '-z' ? end : test.end, end: operator === '-n' ? end : node.end }];
  });
}

/** `-n` or `-z` for a plain test of Bash's own marker, where it is clear which branch sh takes. */
function bashTestIn(command: Statement): string | undefined {
  const [name, ...args] = command.type === 'SimpleCommand' ? command.words : [];
  const program = knownText(name) ?? '';
  const [test, other] =
    isListed('[ test', program) && knownText(args[0]) !== '!' ? testsIn(command, program, args) : [];
  const [marker] = withoutDoubleQuotes(test?.operands[0]?.parts ?? []);
  return !other && marker?.type === 'Parameter' && isListed('BASH BASH_VERSION', marker.name)
    ? (test?.operator ?? '-n')
    : undefined;
}

/** `(set -o pipefail) 2>/dev/null` tries a feature out where failing does no harm. */
function trialsIn(tree: Tree): Span[] {
  const silenced = (node: Node | undefined) => node?.type === 'SimpleCommand' && hidesErrors(node);
  return tree.all('Subshell').filter((node) => node.body.length === 1 && (hidesErrors(node) || silenced(node.body[0])));
}

/** `command -v shopt` or `type -t shopt`, or the same through a function of the script's. */
function lookUpsIn(tree: Tree): Span[] {
  return tree
    .all('SimpleCommand')
    .filter(({ words }) => words.length > 1 && words.length < 4 && TELLING_BUILTIN.test(knownText(words.at(-1)) ?? ''))
    .filter(({ words }) => /command|type$|which|has|exist/.test(knownText(words[0]) ?? ''));
}

function probesIn(tree: Tree): SpanSet {
  const direct = [
    ...tree.all('Parameter').filter(({ name }) => SHELL_MARKER.test(name)),
    ...lookUpsIn(tree),
    ...trialsIn(tree),
  ];
  const places = new SpanSet(direct);
  // A function such as `is_bash`, whose one command is such a test.
  const calls = [...functionsOf(tree)].flatMap(([name, { body }]) =>
    body.type === 'Group' && body.body.length === 1 && places.overlaps(body) ? callsOf(tree, name) : [],
  );
  return new SpanSet([...direct, ...calls.map(({ node }) => node)]);
}

function outermost(tree: Tree, node: Node): Node {
  return [node, ...tree.ancestorsOf(node)].at(-2) ?? node;
}
