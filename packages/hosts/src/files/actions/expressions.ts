import { holesBetween } from '../../snippets/holes.js';
import { HOLE } from '../../snippets/snippet.js';
import { distinct } from '../../snippets/variables.js';

/** The texts that a context path such as `matrix.os` may have. */
export type Context = (path: string) => readonly string[];

/** `false` is kept apart from the string `'false'`, which counts as true. */
type Value = string | false;

const TOKEN = /'(?:[^']|'')*'|[\w.*-]+|[=!<>]=|&&|\|\||\S/g;
const COMPARISON = /^(?:[=!<>]=|[<>])$/;
const TESTS = new Set(['contains', 'startswith', 'endswith', 'success', 'failure', 'always', 'cancelled']);
const BOOLEAN: Value[] = ['true', false];

/** A longer expression is not worked out, which also bounds how deep the reading goes. */
const LONGEST = 1000;

/** The texts that a value with `${{ … }}` in it may come out as. `HOLE` stands for what the file does not tell. */
export function textsOf(written: string, context: Context): string[] {
  let texts = [''];
  let at = 0;
  for (const { start, end } of holesBetween(written, '${{', '}}')) {
    const values = valuesOfHole(written.slice(start, end), context);
    texts = distinct(texts.flatMap((text) => values.map((value) => text + written.slice(at, start) + value)));
    if (texts.some((text) => text.length > LONGEST)) return [HOLE];
    at = end;
  }
  return texts.map((text) => text + written.slice(at));
}

/** The same for one `${{ … }}`. */
export function valuesOfHole(hole: string, context: Context): string[] {
  if (hole.length > LONGEST) return [HOLE];
  const tokens = hole.slice('${{'.length, -'}}'.length).match(TOKEN) ?? [];
  const values = new Expression(tokens, context).either();
  return tokens.length === 0 ? distinct(values.map(String)) : [HOLE];
}

/** Reads an expression from the front of `tokens`, and gives every value that it may have. */
class Expression {
  constructor(
    private readonly tokens: string[],
    private readonly context: Context,
  ) {}

  /** `a || b` is `a` where that is not empty or false. */
  either(): Value[] {
    let values = this.both();
    while (this.take('||')) values = [...values.filter(Boolean), ...this.both()];
    return values;
  }

  /** `a && b` is `a` only where that is empty or false. */
  private both(): Value[] {
    let values = this.comparison();
    while (this.take('&&')) {
      const empty = values.filter((value) => !value || value === HOLE).map((value) => (value === HOLE ? '' : value));
      values = [...empty, ...this.comparison()];
    }
    return values;
  }

  private comparison(): Value[] {
    const values = this.operand();
    if (!COMPARISON.test(this.tokens[0] ?? '')) return values;
    this.tokens.shift();
    this.comparison();
    return BOOLEAN;
  }

  private operand(): Value[] {
    const token = this.tokens.shift() ?? '';
    if (token === '!') {
      this.operand();
      return BOOLEAN;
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

function resultOf(name: string, [patterns = []]: Value[][]): Value[] {
  if (name === 'format') return patterns.map((pattern) => String(pattern).replace(/\{\d+\}/g, HOLE));
  return TESTS.has(name) ? BOOLEAN : [HOLE];
}
