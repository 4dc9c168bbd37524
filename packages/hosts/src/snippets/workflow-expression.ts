import { holesBetween } from './holes.js';

/** The inside of a `${{ … }}` in a GitHub Actions workflow. Names are in lower case, since their case does not count. */
export type WorkflowExpression =
  | { type: 'string'; value: string }
  /** A context such as `github`, a number, `true`, `false` or `null`. */
  | { type: 'name'; name: string }
  /** `owner.a['b']`. An index that is not a string is `*`, since it may pick any member. */
  | { type: 'members'; owner: WorkflowExpression; names: string[] }
  | { type: 'call'; name: string; args: WorkflowExpression[] }
  | { type: '||' | '&&'; operands: WorkflowExpression[] }
  /** A comparison or a negation, of whose operands nothing shows in the result. */
  | { type: 'boolean'; operator: string; operands: WorkflowExpression[] }
  | { type: 'invalid' };

const TOKEN = /'(?:[^']|'')*'|-?\d+\.\d+|[\w-]+|[=!<>]=|&&|\|\||\S/g;
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];

/** GitHub refuses an expression that nests deeper. */
const MOST_DEPTH = 50;

/** Reads one `${{ … }}`, braces included. */
export function parseWorkflowExpression(hole: string): WorkflowExpression {
  const parser = new Parser(hole.slice('${{'.length, -'}}'.length).match(TOKEN) ?? []);
  const expression = parser.either();
  return parser.isAtEnd ? expression : { type: 'invalid' };
}

/** Each expression in a value of a workflow. */
export function workflowExpressionsIn(text: string): WorkflowExpression[] {
  return holesBetween(text, '${{', '}}').map(({ start, end }) => parseWorkflowExpression(text.slice(start, end)));
}

/** One method for each level of precedence, the loosest first. */
class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly string[]) {}

  get isAtEnd(): boolean {
    return this.at === this.tokens.length;
  }

  either(): WorkflowExpression {
    if (this.depth >= MOST_DEPTH) return { type: 'invalid' };
    this.depth++;
    const expression = this.chain('||', () => this.chain('&&', () => this.comparison()));
    this.depth--;
    return expression;
  }

  private chain(type: '||' | '&&', operand: () => WorkflowExpression): WorkflowExpression {
    const first = operand();
    const operands = [first];
    while (this.take(type)) operands.push(operand());
    return operands.length === 1 ? first : { type, operands };
  }

  private comparison(): WorkflowExpression {
    let expression = this.negation();
    for (let operator; (operator = COMPARISONS.find((each) => this.take(each)));) {
      expression = { type: 'boolean', operator, operands: [expression, this.negation()] };
    }
    return expression;
  }

  private negation(): WorkflowExpression {
    let negations = 0;
    while (this.take('!')) negations++;
    const owner = this.operand();
    const names: string[] = [];
    for (let name = this.member(); name !== undefined; name = this.member()) names.push(name.toLowerCase());
    let expression: WorkflowExpression = names.length > 0 ? { type: 'members', owner, names } : owner;
    for (; negations > 0; negations--) expression = { type: 'boolean', operator: '!', operands: [expression] };
    return expression;
  }

  private operand(): WorkflowExpression {
    const token = this.tokens[this.at++] ?? '';
    if (token.startsWith("'")) return { type: 'string', value: token.slice(1, -1).replaceAll("''", "'") };
    if (token === '(') return this.listUpTo(')')[0] ?? { type: 'invalid' };
    const name = token.toLowerCase();
    return this.take('(') ? { type: 'call', name, args: this.listUpTo(')') } : { type: 'name', name };
  }

  private member(): string | undefined {
    if (this.take('.')) return this.tokens[this.at++];
    if (!this.take('[')) return undefined;
    const [index] = this.listUpTo(']');
    return index?.type === 'string' ? index.value : '*';
  }

  private listUpTo(close: string): WorkflowExpression[] {
    const items: WorkflowExpression[] = [];
    if (this.take(close)) return items;
    do items.push(this.either());
    while (this.take(','));
    this.take(close);
    return items;
  }

  private take(token: string): boolean {
    const isNext = this.tokens[this.at] === token;
    if (isNext) this.at++;
    return isNext;
  }
}
