import { HOLE } from '../../snippets/snippet.js';

/** The texts that a context path such as `matrix.os` may have. */
export type Context = (path: string) => readonly string[];

/** `false` is kept apart from the string `'false'`, which counts as true. */
export type Value = string | false;

const TOKEN = /'(?:[^']|'')*'|[\w.*-]+|[=!<>]=|&&|\|\||\S/g;
const COMPARISON = /^(?:[=!<>]=|[<>])$/;
const BOOLEAN: Value[] = ['true', false];

/** All of them ignore letter case. */
const TESTS = new Map<string, (a: string, b: string) => boolean>([
  ['==', (a, b) => a === b],
  ['!=', (a, b) => a !== b],
  ['contains', (a, b) => a.includes(b)],
  ['startswith', (a, b) => a.startsWith(b)],
  ['endswith', (a, b) => a.endsWith(b)],
]);

/** A longer expression is not worked out, which also bounds how deep the reading goes. */
export const LONGEST = 1000;

/** Every value that an expression may have. `HOLE` stands for what the file does not tell. */
export function evaluate(expression: string, context: Context): Value[] {
  if (expression.length > LONGEST) return [HOLE];
  const tokens = expression.match(TOKEN) ?? [];
  const values = new Reader(tokens, context).either();
  return tokens.length === 0 ? values : [HOLE];
}

/** Takes an expression from the front of `tokens`. */
class Reader {
  constructor(
    private readonly tokens: string[],
    private readonly context: Context,
  ) {}

  /** `a || b` is `a` where that is not empty or false. */
  either(): Value[] {
    let values = this.both();
    while (this.take('||')) {
      const right = this.both();
      values = [...values.filter(Boolean), ...(values.some(mayBeEmpty) ? right : [])];
    }
    return values;
  }

  /** `a && b` is `a` only where that is empty or false. */
  private both(): Value[] {
    let values = this.comparison();
    while (this.take('&&')) {
      const right = this.comparison();
      const empty = values.filter(mayBeEmpty).map((value) => (value === false ? false : ''));
      values = [...empty, ...(values.some(Boolean) ? right : [])];
    }
    return values;
  }

  private comparison(): Value[] {
    const left = this.operand();
    const [operator = ''] = this.tokens;
    return COMPARISON.test(operator) && this.take(operator) ? tested(operator, left, this.comparison()) : left;
  }

  private operand(): Value[] {
    const token = this.tokens.shift() ?? '';
    if (token === '!') {
      const values = this.operand();
      return BOOLEAN.filter((result) => values.some(result ? mayBeEmpty : Boolean));
    }
    if (token.startsWith("'")) return [token.slice(1, -1).replaceAll("''", "'")];
    if (token === '(') return this.restOfList().flat();
    if (this.take('(')) return resultOf(token.toLowerCase(), this.restOfList());
    if (/^(?:true|-?\d[\d.]*)$/.test(token)) return [token];
    if (token === 'false' || token === 'null') return [token === 'null' ? '' : false];
    return this.context(token).map((value) => (value === 'false' ? false : value));
  }

  private restOfList(): Value[][] {
    const items: Value[][] = [];
    while (this.tokens.length > 0 && !this.take(')')) {
      items.push(this.either());
      this.take(',');
    }
    return items;
  }

  private take(token: string): boolean {
    return this.tokens[0] === token && this.tokens.shift() !== undefined;
  }
}

/** A `$` is there for a variable of the runner, which may be empty. */
function isUnknown(value: Value): boolean {
  return value !== false && (value.includes(HOLE) || value.includes('$'));
}

function mayBeEmpty(value: Value): boolean {
  return !value || value === HOLE || value.startsWith('$');
}

function resultOf(name: string, [first = [], second = []]: Value[][]): Value[] {
  if (name === 'format') return first.map((pattern) => String(pattern).replace(/\{\d+\}/g, HOLE));
  return TESTS.has(name) ? tested(name, first, second) : [HOLE];
}

/** Only a comparison with one constant is worked out. One with `false` or an empty string converts its operands. */
function tested(name: string, left: readonly Value[], [right, ...others]: readonly Value[]): Value[] {
  const test = TESTS.get(name);
  if (!test || !right || others.length > 0 || [...left, right].some(isUnknown)) return BOOLEAN;
  const results = left.map((value) => test(String(value).toLowerCase(), right.toLowerCase()));
  return BOOLEAN.filter((result) => results.includes(Boolean(result)));
}
