export type PatternNode =
  | { kind: 'character'; matches: (character: string) => boolean }
  | { kind: 'star' }
  /** An extended glob such as `+(a|b)`. */
  | { kind: 'group'; operator: string; alternatives: PatternNode[][] };

const CLASSES: Readonly<Record<string, RegExp>> = {
  alnum: /[\p{Alphabetic}\p{Nd}]/u,
  alpha: /(?!\d)[\p{Alphabetic}\p{Nd}]/u,
  ascii: /[\0-\x7f]/,
  blank: /(?![\xa0\u2007\u202f])[\t\p{Zs}]/u,
  cntrl: /\p{Cc}/u,
  digit: /\d/,
  graph: /[^\p{Cc}\s]/u,
  lower: /\p{Lowercase}/u,
  print: /\P{Cc}/u,
  punct: /[\p{P}\p{S}]/u,
  space: /(?![\xa0\u2007\u202f\ufeff])\s/,
  upper: /\p{Uppercase}/u,
  word: /[\p{Alphabetic}\p{Nd}_]/u,
  xdigit: /[\dA-Fa-f]/,
};

const LONGEST_RETRY = 256;
const TOKEN = /\\[^]|[?*+@!]\(|[^]/uy;
const BRACKET_TOKEN = /\[:\w{0,16}:\]|\[[.=][^][.=]\]|\\?[^]/uy;
const MEMBER = /\[:(\w*):\]|(\[[.=][^][.=]\]|\\?[^])(?:-(\[\.[^]\.\]|\\?[^]))?/gu;

interface OpenGroup {
  operator: string;
  alternatives: PatternNode[][];
  /** The nodes before the group. */
  outer: PatternNode[];
}

/** Reads a glob. A bracket or a group that is never closed is plain text, as it is to Bash. */
export function parsePattern(source: string): PatternNode[] {
  const open: OpenGroup[] = [];
  let nodes: PatternNode[] = [];
  for (const token of tokensOf(source)) {
    const group = open.at(-1);
    if (/^[?*+@!]\($/.test(token)) {
      open.push({ operator: token.charAt(0), alternatives: [], outer: nodes });
      nodes = [];
    } else if (group && token === '|') {
      group.alternatives.push(nodes);
      nodes = [];
    } else if (group && token === ')') {
      open.pop();
      group.outer.push({ kind: 'group', operator: group.operator, alternatives: [...group.alternatives, nodes] });
      nodes = group.outer;
    } else if (token !== '*' || nodes.at(-1)?.kind !== 'star') {
      nodes.push(nodeOf(token));
    }
  }
  const unclosed = open.flatMap(({ operator, alternatives, outer }) => [
    ...outer,
    exactly(operator),
    exactly('('),
    ...alternatives.flatMap((alternative) => [...alternative, exactly('|')]),
  ]);
  return [...unclosed, ...nodes];
}

function matchAt(token: RegExp, source: string, offset: number): string {
  token.lastIndex = offset;
  return token.exec(source)?.[0] ?? '';
}

/** Each token is an escaped character, a bracket expression, the start of a group, or any other character. */
function* tokensOf(source: string): Generator<string> {
  let mayClose = true;
  for (let offset = 0; offset < source.length;) {
    const end: number | undefined = mayClose && source[offset] === '[' ? bracketEnd(source, offset) : 0;
    // Searching again from every later `[` would take quadratic time.
    if (end === undefined && source.length - offset > LONGEST_RETRY) mayClose = false;
    const token = end ? source.slice(offset, end) : matchAt(TOKEN, source, offset);
    offset += token.length;
    yield token;
  }
}

/** The offset past the `]` that closes the `[` at `start`. A `]` that comes first is a member. */
function bracketEnd(source: string, start: number): number | undefined {
  const first = /[!^]/.test(source.charAt(start + 1)) ? start + 2 : start + 1;
  for (let offset = first; offset < source.length; offset += matchAt(BRACKET_TOKEN, source, offset).length) {
    if (source[offset] === ']' && offset > first) return offset + 1;
  }
  return undefined;
}

function exactly(expected: string): PatternNode {
  return { kind: 'character', matches: (character) => character === expected };
}

function nodeOf(token: string): PatternNode {
  if (token === '*') return { kind: 'star' };
  if (token === '?') return { kind: 'character', matches: () => true };
  if (token.length > 1 && token.startsWith('[')) return bracketExpression(token.slice(1, -1));
  return exactly(characterOf(token));
}

/** The character that `x`, `\x`, `[.x.]` or `[=x=]` stands for. */
function characterOf(text: string): string {
  if (text.length > 1 && text.startsWith('\\')) return text.slice(1);
  return text.length > 4 ? text.slice(2, -2) : text;
}

function bracketExpression(inside: string): PatternNode {
  const isNegated = /^[!^]/.test(inside);
  const codeOf = (character: string) => character.codePointAt(0) ?? 0;
  const members = [...inside.slice(isNegated ? 1 : 0).matchAll(MEMBER)].map(([, name, first = '', last = first]) => {
    if (name !== undefined)
      return (character: string) => Object.hasOwn(CLASSES, name) && CLASSES[name]?.test(character);
    const [low, high] = [codeOf(characterOf(first)), codeOf(characterOf(last))];
    return (character: string) => low <= codeOf(character) && codeOf(character) <= high;
  });
  return { kind: 'character', matches: (character) => members.some((has) => has(character)) !== isNegated };
}
