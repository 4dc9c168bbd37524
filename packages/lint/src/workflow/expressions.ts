import { workflowExpressionsIn, type Snippet, type WorkflowExpression } from '@quahog/hosts';
import { GITHUB_CONTEXT, type UntrustedPath } from './untrusted-paths.js';

/** The untrusted text and objects that an expression may give. Everything else that it may give is left out. */
type Value = readonly UntrustedPath[];

/** Functions that give a boolean or a hash, whatever goes in. */
const HARMLESS_CALLS = new Set(['contains', 'startswith', 'endswith', 'hashfiles']);

/** Contexts whose values the workflow itself writes. */
const DEFINED_CONTEXTS = new Set(['env', 'matrix', 'inputs']);

/** A step may refer to its job, that to the matrix, and so on. Real chains are short. */
const MOST_STEPS = 8;

/** Follows untrusted text through the expressions of one step. */
export class UntrustedText {
  private readonly defined = new Map<string, Value>();
  private steps = 0;

  constructor(private readonly snippet: Snippet) {}

  /** The first untrusted path whose text can be the value of the expression, or part of it. */
  pathIn(expression: WorkflowExpression): string | undefined {
    return this.untrustedIn(expression).find(isText)?.path;
  }

  private untrustedIn(expression: WorkflowExpression): Value {
    switch (expression.type) {
      case 'name':
        return expression.name === 'github' ? [GITHUB_CONTEXT] : [];
      case 'members': {
        const { owner, names } = expression;
        if (owner.type === 'name' && DEFINED_CONTEXTS.has(owner.name)) return this.lookUp([owner.name, ...names]);
        return names.reduce(membersOf, this.untrustedIn(owner));
      }
      case 'call':
        return resultOf(
          expression.name,
          expression.args.map((argument) => this.untrustedIn(argument)),
        );
      case '||':
        return merged(expression.operands.map((operand) => this.untrustedIn(operand)));
      case '&&':
        // `a && b` gives `a` only when that is empty.
        return expression.operands.slice(-1).flatMap((operand) => this.untrustedIn(operand));
      default:
        return [];
    }
  }

  private lookUp(names: readonly string[]): Value {
    const path = names.join('.');
    if (!this.defined.has(path) && this.steps < MOST_STEPS) {
      // A definition may refer to itself.
      this.defined.set(path, []);
      this.steps++;
      const expressions = (this.snippet.start?.definitionsOf?.(path) ?? []).flatMap(workflowExpressionsIn);
      this.defined.set(path, merged(expressions.map((expression) => this.untrustedIn(expression).filter(isText))));
      this.steps--;
    }
    return this.defined.get(path) ?? [];
  }
}

function isText({ members }: UntrustedPath): boolean {
  return members.size === 0;
}

/** One text is enough for a finding, and leaving out repeats keeps a value small. */
function merged(values: readonly Value[]): Value {
  const all = values.flat();
  return [...all.filter(isText).slice(0, 1), ...new Set(all.filter((item) => !isText(item)))];
}

function membersOf(owners: Value, name: string): Value {
  return merged(
    owners.map((owner) => {
      // A member of text is one of `fromJSON(text)`, which is no more to be trusted.
      if (isText(owner)) return [owner];
      const member = owner.members.get(name);
      return name === '*' ? [...owner.members.values()] : member ? [member] : [];
    }),
  );
}

function resultOf(name: string, args: readonly Value[]): Value {
  if (HARMLESS_CALLS.has(name)) return [];
  // Only as JSON does an object show its text.
  if (name === 'tojson') return merged(args).map(({ path }) => ({ path, members: new Map() }));
  // `case(test, value, test, value, default)`
  return merged(name === 'case' ? args.filter((_, index) => index % 2 === 1 || index === args.length - 1) : args);
}
