import type { Argument } from '../arguments/argument.js';
import type { Quoting } from '../arguments/quoting.js';
import { sourceOf, UNKNOWN } from '../arguments/source.js';
import { Tracer } from '../arguments/tracer.js';

const ESCAPES = new Map(Object.entries({ f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', _: ' ' }));
const TOKEN = /\$\{[A-Za-z_]\w*\}|\\?[^]/y;
const TOKEN_IN_SINGLE_QUOTES = /\\['\\]|[^]/y;

type PartialWord = Pick<Argument, 'start' | 'end' | 'count'> & { tracer: Tracer };

/** Splits the string of `env -S`, whose quoting is not the shell's. Gives `undefined` where env would refuse it. */
export function splitString(text: Argument): Argument[] | undefined {
  const source = sourceOf(text);
  const words: PartialWord[] = [];
  let word: PartialWord | undefined;
  let quoting: Quoting = 'bare';

  for (let start = 0, end = 0; start < source.text.length; start = end) {
    const pattern: RegExp = quoting === 'single' ? TOKEN_IN_SINGLE_QUOTES : TOKEN;
    pattern.lastIndex = start;
    const token = pattern.exec(source.text)?.[0] ?? '';
    end = pattern.lastIndex;
    if (quoting === 'bare' && (token === '\\c' || (token === '#' && !word))) break;
    if (quoting === 'bare' && /^(?:[ \t-\r]|\\_)$/.test(token)) {
      word = undefined;
      continue;
    }

    if (!word) words.push((word = { tracer: new Tracer(source, start), start, end, count: 'one' }));
    word.end = end;
    const quote: Quoting | undefined = token === "'" ? 'single' : token === '"' ? 'double' : undefined;
    if (quote && (quoting === 'bare' || quoting === quote)) {
      quoting = quoting === 'bare' ? quote : 'bare';
      continue;
    }
    const value = quoting === 'single' ? token.slice(-1) : unquoteToken(token);
    if (value === undefined) return undefined;
    word.tracer.append(value, { start, end }, quoting);
    // A variable is never split, but a word that is only an unset one vanishes.
    word.count = quoting === 'bare' && value === UNKNOWN && word.start === start ? 'matches' : word.count;
  }
  return quoting === 'bare' ? words.map(({ tracer, ...rest }) => ({ ...tracer.build(), ...rest })) : undefined;
}

function unquoteToken(token: string): string | undefined {
  if (token.startsWith('$')) return token.length > 1 ? UNKNOWN : undefined;
  if (!token.startsWith('\\')) return token;
  return /^\\["#$'\\]$/.test(token) ? token.slice(1) : ESCAPES.get(token.slice(1));
}
