import { parse, staticValue, walk } from '@quahog/ast';
import { wholeText } from '@quahog/excerpts';
import type { FileKind, Snippet } from '@quahog/hosts';
import type { Node, NodeOf, NodeType, Script, Span, Word } from '@quahog/lexer';
import { HOLE, Model, type Point } from '@quahog/semantic';
import type { Repository } from './repository.js';
import type { Settings } from './settings.js';

/** A parsed snippet, indexed in one walk so that no rule needs a walk of its own. */
export class Tree {
  readonly script: Script;
  /** Absent where the caller gave only a text. */
  readonly repository: Repository | undefined;
  readonly checked: Settings['checked'];
  private knownModel: Model | undefined;
  private readonly byType = new Map<NodeType, Node[]>();
  private readonly parents = new Map<Node, Node | undefined>();
  private readonly results = new Map<unknown, unknown>();

  /** `text` is the snippet's, with holes masked and no CRLF. */
  constructor(
    readonly text: string,
    readonly snippet: Snippet,
    { limits, repository, checked }: Pick<Settings, 'limits' | 'repository' | 'checked'>,
    /** The whole text of the file that holds the snippet. */
    readonly file = text,
    /** Where a range of `text` is written in `file`. */
    readonly locate = (span: Span) => span,
  ) {
    this.repository = repository;
    this.checked = checked;
    // GLib's rules are those of any splitter that knows quotes and nothing else.
    const dialect = snippet.shell.runner === 'split' ? 'glib' : 'bash';
    const hasSyntax = snippet.shell.runner !== 'exec' && snippet.shell.runner !== 'unknown';
    this.script = parse(hasSyntax ? text : '', { ...limits, dialect, tolerant: true });
    walk(this.script, (node, parent) => {
      this.parents.set(node, parent);
      const peers = this.byType.get(node.type);
      if (peers) peers.push(node);
      else this.byType.set(node.type, [node]);
    });
  }

  /** What the script does. It is worked out when a rule first asks. */
  get model(): Model {
    const { start, shell } = this.snippet;
    return (this.knownModel ??= new Model(this.script, wholeText(this.text), {
      ...start,
      isBash: shell.runner === 'bash',
    }));
  }

  /** What may be true where any node is expanded or run. */
  stateAt(node: Node): Point {
    return this.model.stateAt(this.stepOf(node));
  }

  /** Counts up as the script runs. It takes no account of branches, so it serves only for hints. */
  orderOf(node: Node): number {
    return this.model.orderOf(this.stepOf(node));
  }

  private stepOf(node: Node): Node {
    const parent = this.parentOf(node);
    return parent && this.model.orderOf(node) === Infinity ? this.stepOf(parent) : node;
  }

  /** A string that is linted alone counts as a script. */
  get host(): FileKind {
    return this.snippet.origin?.host ?? 'shell-script';
  }

  /** The nodes of one type, outer ones first. */
  all<Type extends NodeType>(type: Type): readonly NodeOf<Type>[] {
    return (this.byType.get(type) ?? []) as NodeOf<Type>[];
  }

  /** Every node, outer ones first. */
  nodes(): Iterable<Node> {
    return this.parents.keys();
  }

  parentOf(node: Node | undefined): Node | undefined {
    return node && this.parents.get(node);
  }

  /** From the parent of `node` up to the root. */
  *ancestorsOf(node: Node): Generator<Node> {
    for (let above = this.parentOf(node); above; above = this.parentOf(above)) yield above;
  }

  /** The result of `analyse`, which runs once for each tree. A `WeakMap` would keep the tree through more collections. */
  once<Result>(analyse: (tree: Tree) => Result): Result {
    if (!this.results.has(analyse)) this.results.set(analyse, analyse(this));
    return this.results.get(analyse) as Result;
  }

  sourceOf({ start, end }: Span): string {
    return this.text.slice(start, end);
  }
}

/** The text of a word without its quoting, unless it has an expansion or a hole in it. */
export function knownText(word: Word | undefined): string | undefined {
  const value = word && staticValue(word);
  return value?.includes(HOLE) ? undefined : value;
}
