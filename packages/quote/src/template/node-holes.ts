import {
  asOneStatement,
  fieldsOf,
  fitted,
  indentationAt,
  indentationOf,
  PART,
  reindented,
  STATEMENT,
} from '@quahog/ast';
import type { Literal, Node, Redirect, Script, Spaced, Statement, Word } from '@quahog/lexer';

type Item = Node & Pick<Spaced, 'before' | 'after'>;

/** The nodes of one value, and the type of the node that stands in for them while the template is parsed. */
interface Hole {
  nodes: Item[];
  standIn: keyof typeof STAND_INS;
}

/** For each kind of value, text that is valid exactly where such a value is. `[[ ]]` is the shortest compound command. */
const STAND_INS = {
  TestCommand: (mark: string) => `[[ ${mark} ]]`,
  Redirect: (mark: string) => `>${mark}`,
  Assignment: (mark: string) => `_=${mark}`,
  CaseItem: (mark: string) => `${mark}) ;;`,
  Word: (mark: string) => mark,
};

/** Where a list of redirects or of case items can come next. If it is empty, no word can stand in for it. */
const TAKES_NO_WORD = /(?:[;&\n][ \t]*(?:\}|done|fi|esac)|\)|\]\])[ \t]+$|(?:\sin|;;)\s+$/;

/** Puts the nodes among the values of a `tree` template into the parsed template. */
export class NodeHoles {
  private readonly holes = new Map<string, Hole>();
  /** A character that the template does not have. A mark is a number between two of them. */
  private readonly fence: string;
  private source = '';

  constructor(allText: string) {
    let code = 0xf0000;
    while (allText.includes(String.fromCodePoint(code))) code++;
    this.fence = String.fromCodePoint(code);
  }

  /** The text that stands in for `nodes`, after the text `before`. */
  add(nodes: Node[], before: string): string {
    if (nodes.length === 0 && TAKES_NO_WORD.test(before)) return '';
    const mark = this.fence + this.holes.size + this.fence;
    const standIn = standInFor(nodes);
    this.holes.set(mark, { nodes, standIn });
    return STAND_INS[standIn](mark);
  }

  fill(script: Script, source: string): void {
    this.source = source;
    this.fillChildren(script);
    for (const { nodes } of this.holes.values()) {
      throw new TypeError(`a ${nodes[0]?.type ?? 'list'} cannot stand in single quotes, a comment or a delimiter`);
    }
  }

  private fillChildren(parent: Node): void {
    const fields = parent as unknown as Record<string, Node | Node[] | undefined>;
    if (parent.type === 'SimpleCommand') keepRedirectsLast(parent.redirects, parent.words.at(-1));
    for (const [name, { holdsNodes, isList }] of Object.entries(fieldsOf(parent))) {
      const value = fields[name];
      const isDelimiter = name === 'target' && 'hereDocument' in parent;
      if (!holdsNodes || !value || isDelimiter) continue;
      const filled = [value].flat().map((child) => this.filled(child, parent, name));
      fields[name] = isList ? filled.flat() : onlyNode(filled.flat(), parent, name);
    }
  }

  /** What takes the place of `child`. */
  private filled(child: Item, parent: Node, field: string): Item[] {
    if (child.type === 'Literal') return this.filledText(child, parent);
    const hole = this.take(child);
    if (!hole) {
      this.fillChildren(child);
      const isEmptied = child.type === 'SimpleCommand' && ![child.assignments, child.words, child.redirects].flat()[0];
      return isEmptied ? [] : [child];
    }

    let nodes: Item[] = fitted(hole.nodes, parent, field);
    if (child.type === 'TestCommand') nodes = this.asStatements(nodes, child, parent, field);
    if (child.type === 'Redirect') nodes = nodes.map((node) => ({ ...node, start: 0, end: 0 }));
    // Those in between keep their own gaps, such as continued lines.
    const last = nodes.length - 1;
    const doublesParenthesis = this.source[child.start - 1] === '(' && startsWithParenthesis(nodes[0]);
    if (nodes[0]) nodes[0] = { ...nodes[0], before: doublesParenthesis ? ' ' : child.before };
    if (nodes[last] && nodes[last].after !== child.after) nodes[last] = { ...nodes[last], after: child.after };
    return nodes;
  }

  private take(node: Node): Hole | undefined {
    const [part, more] = markedWord(node)?.parts ?? [];
    const mark = part?.type === 'Literal' && !more ? part.value : '';
    const hole = this.holes.get(mark);
    // A stand-in that was not read as one is in the wrong place, and `fitted` says so.
    if (!hole || (hole.standIn !== node.type && node.type !== 'Word')) return undefined;
    this.holes.delete(mark);
    return hole;
  }

  private asStatements(nodes: Item[], standIn: Node & { redirects: Redirect[] }, parent: Node, field: string): Item[] {
    const indentation = indentationAt(this.source, standIn.start);
    let own = '';
    const statements = nodes.map((node) => {
      own = indentationOf(node) ?? own;
      const after = typeof node.after === 'string' && node.after.endsWith(';') ? node.after : undefined;
      return reindented({ ...node, after }, own, indentation);
    });
    const isInList = fieldsOf(parent)[field]?.isList && field !== 'commands';
    const redirects = standIn.redirects.flatMap(
      (redirect) => this.filled(redirect, standIn, 'redirects') as Redirect[],
    );
    if (redirects.length === 0 && isInList) return statements;

    const statement = asOneStatement(statements) as Statement | undefined;
    if (!statement) return [];
    if (redirects.length === 0) return [statement];
    keepRedirectsLast(redirects);
    // The redirects of a group apply before those inside it, as the template has it.
    if ('redirects' in statement && statement.redirects.length === 0) return [{ ...statement, redirects }];
    return [{ type: 'Group', start: 0, end: 0, body: [{ ...statement, before: ' ', after: undefined }], redirects }];
  }

  private filledText(literal: Literal, parent: Node): Node[] {
    const { fence } = this;
    if (!literal.value.includes(fence)) return [literal];
    const pieces = literal.value.split(new RegExp(`(${fence}\\d+${fence})`));
    return pieces.flatMap((value): Node[] => {
      const hole = this.holes.get(value);
      if (!hole) return value === '' ? [] : [{ type: 'Literal', start: literal.start, end: literal.end, value }];
      this.holes.delete(value);
      const { nodes } = hole;
      if (nodes.length > 1 && !nodes.every(PART.accepts)) throw new TypeError('a list cannot stand inside a word');
      return fitted(nodes, parent, 'parts');
    });
  }
}

function standInFor(nodes: readonly Node[]): Hole['standIn'] {
  const node = nodes.find(({ type }) => type !== 'Comment') ?? nodes[0];
  if (node?.type === 'Redirect' || node?.type === 'Assignment' || node?.type === 'CaseItem') return node.type;
  return node?.type === 'Script' || (STATEMENT.accepts(node) && !PART.accepts(node)) ? 'TestCommand' : 'Word';
}

/** Dash reads `$((a) )` as arithmetic. */
function startsWithParenthesis(node: Node | undefined): boolean {
  if (node?.type === 'Background') return startsWithParenthesis(node.command);
  if (node?.type === 'Pipeline' || node?.type === 'AndOr') return startsWithParenthesis(node.commands[0]);
  return node?.type === 'Subshell' || node?.type === 'ArithmeticCommand';
}

/** Where the mark is, if `node` is a stand-in. */
function markedWord(node: Node): Word | undefined {
  if (node.type === 'TestCommand') return node.condition.type === 'Word' ? node.condition : undefined;
  if (node.type === 'Redirect') return node.target;
  if (node.type === 'Assignment') return node.value;
  if (node.type === 'CaseItem') return node.patterns[0];
  return node.type === 'Word' ? node : undefined;
}

/** The printer orders redirects and words by range, and the ranges of values count in another text. */
function keepRedirectsLast(redirects: Redirect[], lastWord?: Word): void {
  for (const redirect of redirects) if (!lastWord || redirect.start > lastWord.start) redirect.start = redirect.end = 0;
}

function onlyNode(nodes: Node[], parent: Node, field: string): Node {
  if (nodes.length === 1) return nodes[0] as Node;
  throw new TypeError(`the ${field} of a ${parent.type} is one node, not a list of ${nodes.length}`);
}
