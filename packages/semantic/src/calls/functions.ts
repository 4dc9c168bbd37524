import { staticValue, walk } from '@quahog/ast';
import type { FunctionDefinition, Node, Script, Statement } from '@quahog/lexer';
import type { FoundCalls } from './types.js';

/** The parents under which a statement may not run, or runs in a shell of its own. */
const UNCERTAIN = new Set<Node['type']>(['AndOr', 'Pipeline', 'Background', 'Coproc']);
const RUNS_TEXT = new Set(['eval', 'trap', 'source', '.', 'command', 'builtin']);

/** Tells, during a walk, which names are sure to be functions. A name in doubt counts as the program it may start. */
export class Functions {
  /** For each name, the nodes in whose list it has been defined so far. */
  private readonly owners = new Map<string, Set<Node>>();
  /** For each definition at the top, the names that are defined before anything can call it. */
  private readonly companions = new Map<Node, Set<string>>();

  constructor(script: Script) {
    const names = new Set(script.body.map(definedName));
    names.delete(undefined);
    let batch = new Set<string>();
    for (const statement of names.size > 0 ? script.body : []) {
      const name = definedName(statement);
      if (name !== undefined) this.companions.set(statement, batch.add(name));
      else if (mayCall(statement, names)) batch = new Set();
    }
  }

  define(definition: FunctionDefinition, parent: Node | undefined): void {
    const name = definedName(definition);
    if (name === undefined || !parent || UNCERTAIN.has(parent.type)) return;
    this.owners.set(name, (this.owners.get(name) ?? new Set<Node>()).add(parent));
  }

  has(name: string, ancestors: readonly Node[]): boolean {
    const top = ancestors[1];
    if (top && this.companions.get(top)?.has(name)) return true;
    const owners = this.owners.get(name);
    // The redirects of a compound command are expanded before its body has run.
    return !!owners && ancestors.some((node, index) => owners.has(node) && ancestors[index + 1]?.type !== 'Redirect');
  }
}

/** The names of all the functions that are defined anywhere in a source. */
export function functionsIn({ scripts }: FoundCalls): Set<string> {
  const names = new Set<string>();
  const FunctionDefinition = (node: FunctionDefinition) => {
    const name = definedName(node);
    if (name !== undefined) names.add(name);
  };
  for (const { tree } of scripts) walk(tree, { FunctionDefinition });
  return names;
}

export function definedName(statement: Statement): string | undefined {
  return statement.type === 'FunctionDefinition' ? staticValue(statement.name) : undefined;
}

function mayCall(statement: Statement, names: ReadonlySet<string | undefined>): boolean {
  let calls = false;
  const visitor = {
    SimpleCommand({ words: [first] }: Extract<Node, { type: 'SimpleCommand' }>) {
      const name = first ? staticValue(first) : '';
      calls ||= name === undefined || names.has(name) || RUNS_TEXT.has(name);
    },
  };
  // The parser has already held the tree to the caller's limit.
  walk(statement, visitor, { maxDepth: Infinity });
  return calls;
}
