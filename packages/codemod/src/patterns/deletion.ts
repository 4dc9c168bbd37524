// What stands around a deleted command goes on as if that command had succeeded.
import { staticValue, walk } from '@quahog/ast';
import { lastStartingBy, replace } from '@quahog/excerpts';
import type { AndOr, Node, Redirect, Span, Statement } from '@quahog/lexer';
import type { FoundCalls } from '@quahog/semantic';
import { gapEnd, gapStart } from '../codemods/gaps.js';
import { UNWRITABLE, type Plan } from '../plans/targets.js';
import { rangeOfCall } from '../plans/values.js';
import { isWrapped, type MatchedStage } from './bindings.js';
import type { Found } from './matches.js';

const LEFT_PLACEHOLDER = 'a : stands in for the command, since what is around it depends on its place or its status';

export class Deleter {
  private readonly doomed = new Set<Node>();
  private tested: Set<Node> | undefined;

  constructor(private readonly parsed: FoundCalls) {}

  /** A plan depends on which neighbours go too, so all matches are added before any is planned. */
  add(found: Found): () => Plan {
    const statement = found.site.pipeline ?? found.site.node;
    this.doomed.add(statement);
    return () => this.plan(found, statement);
  }

  private plan({ site: { source, pipeline, parent }, stages }: Found, statement: Statement): Plan {
    if (pipeline && pipeline.commands.length > stages.length) {
      return { refusal: 'the other commands of the pipeline depend on this one' };
    }
    const refusal = stages.map(objectionTo).find(Boolean);
    if (refusal) return { refusal };

    const removal =
      parent?.type === 'AndOr'
        ? this.fromChain(statement, parent, source.text)
        : this.fromList(statement, parent, source.text);
    if (!removal && parent?.type.endsWith('Substitution')) return { refusal: 'the output of this command is used' };
    const edits = source.write([replace(removal ?? statement, removal ? '' : ':')]);
    return edits ? { edits, commands: [], notices: removal ? [] : [LEFT_PLACEHOLDER] } : { refusal: UNWRITABLE };
  }

  /** A command goes with its `&&`. Beside `||` it decides what runs next. */
  private fromChain(statement: Statement, chain: AndOr, text: string): Span | undefined {
    const { commands, operators } = chain;
    const index = lastStartingBy(commands, statement.start);
    const [previous, next] = [commands[index - 1], commands[index + 1]];
    if (operators[Math.max(index - 1, 0)] !== '&&' || (next && holds(next, isStatus))) return undefined;
    // Under `set -e`, `a && b` goes on after `a` has failed, and `a` alone does not. Only at the end is that the same.
    const endsScript = () => this.parsed.scripts[0]?.tree.body.findLast(isCommand) === chain;
    if (!next && (!endsScript() || commands.every((each) => this.doomed.has(each)))) return undefined;
    const joint = previous
      ? { start: previous.end, end: statement.start }
      : { start: statement.end, end: next?.start ?? 0 };
    // Anything else there is a comment or the body of a here-document.
    if (/[^\s&\\]/.test(text.slice(joint.start, joint.end))) return undefined;
    return { start: Math.min(joint.start, statement.start), end: Math.max(joint.end, statement.end) };
  }

  private fromList(statement: Statement, parent: Node | undefined, text: string): Span | undefined {
    const place = parent && placeIn(parent, statement);
    if (!place || this.isTested(statement)) return undefined;
    const { list, index } = place;
    if (!nearest(list, index, 1, isCommand)) {
      // Only a script may be empty. The status of the command before it becomes that of the list.
      const last = nearest(list, index, -1, (each) => isCommand(each) && !this.doomed.has(each));
      if (last ? holds(last, mayFailQuietly) : parent !== this.parsed.scripts[0]?.tree) return undefined;
    }
    return withSeparator(text, statement, list[index - 1], list[index + 1]);
  }

  private isTested(statement: Statement): boolean {
    if (!this.tested) {
      const tested = (this.tested = new Set());
      const visit = (node: Node, _: unknown, ancestors: readonly Node[]) => {
        if (this.doomed.has(node) && isStatusUsed(node, ancestors)) tested.add(node);
      };
      for (const { tree } of this.parsed.scripts) walk(tree, visit);
    }
    return this.tested.has(statement);
  }
}

/** Whether a condition, an operator, `$?` or the caller of a function gets the status of a statement. */
function isStatusUsed(statement: Node, ancestors: readonly Node[]): boolean {
  let child = statement;
  for (const parent of ancestors.toReversed()) {
    if (mayFailQuietly(parent) || parent.type === 'FunctionDefinition') return true;
    const place = placeIn(parent, child);
    const following = place && nearest(place.list, place.index, 1, isCommand);
    if (following) return holds(following, isStatus);
    if ('condition' in parent && parent.condition === place?.list) return true;
    child = parent;
  }
  return false;
}

function placeIn(parent: Node, child: Node): { list: readonly Statement[]; index: number } | undefined {
  const { condition, body, otherwise }: { type: string; condition?: unknown; body?: unknown; otherwise?: unknown } =
    parent;
  const lists = [condition, body, otherwise].filter((list): list is Statement[] => Array.isArray(list));
  const places = lists.map((list) => ({ list, index: lastStartingBy(list, child.start) }));
  return places.find(({ list, index }) => list[index] === child);
}

/** A wrapper such as `sudo` goes with its program, unless it does more than start that once. */
function objectionTo({ call, redirects }: MatchedStage): string | undefined {
  const { source, node } = call.site;
  const isWholeRest = rangeOfCall(call).end >= source.locate(node.words.at(-1) ?? node).end;
  if (isWrapped(call) && (call.isDetached || !isWholeRest || call.via.at(-1) === 'exec')) {
    return `${call.via.at(-1)} needs a program`;
  }
  const others = node.redirects.filter((redirect) => !redirects.some(({ place }) => place === redirect));
  if (others.some(({ hereDocument }) => hereDocument)) return 'the command has a here-document';
  const writesFile = ({ operator, target }: Redirect) =>
    operator.includes('>') && !/^(?:\/dev\/(?:null|stdout|stderr)|[\d-])$/.test(staticValue(target) ?? '');
  return others.some(writesFile) ? 'the redirect of this command makes a file' : undefined;
}

/** The statement with the `;` that it shares with a neighbour, or with its line. A comment on that line stays. */
function withSeparator(text: string, { start, end }: Span, previous?: Statement, next?: Statement): Span {
  const isSemicolonAt = (offset: number) => text[offset] === ';' && !/[;&]/.test(text.charAt(offset + 1));
  const after = gapEnd(text, end);
  const stop = isSemicolonAt(after) ? gapEnd(text, after + 1) : after;
  const before = gapStart(text, start);
  if (next?.start === stop && isCommand(next)) return { start, end: stop };
  if (previous && gapEnd(text, previous.end) === before - 1 && text[before - 1] === ';')
    return { start: previous.end, end };
  const startsLine = before === 0 || text[before - 1] === '\n';
  if (startsLine && text[stop] === '\n') return { start: before, end: stop + 1 };
  if (stop === text.length) return { start: startsLine ? Math.max(before - 1, 0) : before, end: stop };
  return { start: text[stop] === '\n' ? before : start, end: stop };
}

function nearest(list: readonly Statement[], from: number, step: number, test: (each: Statement) => boolean) {
  for (let index = from + step, each; (each = list[index]); index += step) if (test(each)) return each;
  return undefined;
}

function isCommand({ type }: Statement): boolean {
  return type !== 'Comment';
}

function holds(statement: Statement, test: (node: Node) => boolean): boolean {
  let isFound = false;
  walk(statement, (node) => void (isFound ||= test(node)), { maxDepth: Infinity });
  return isFound;
}

function isStatus(node: Node): boolean {
  return node.type === 'Parameter' && node.name === '?';
}

/** `set -e` does not stop at these. */
function mayFailQuietly({ type }: Node): boolean {
  return type === 'AndOr' || type === 'Not';
}
