import { tooDeep, type Word, type WordPart } from '@quahog/lexer';
import type { Context } from '../context.js';
import { product, union, type Results } from './results.js';
import { parseSequence } from './sequences.js';
import { joinLiterals } from '../tildes.js';

/** Each of the words that the braces in `word` make. `made` is the number of fields that the line has already. */
export function* expandBraces(context: Context, word: Word, made: number): Generator<readonly WordPart[]> {
  if (!word.parts.some((part) => part.type === 'Literal' && part.value.includes('{'))) return yield word.parts;
  const reader = new BraceReader(context, word);
  const results = reader.range(0, reader.atoms.length, 0);
  if (!reader.hasExpanded) return yield word.parts;
  context.checkFields(made + results.count, word);
  context.checkLength(results.length, word);
  for (let index = 0; index < results.count; index++) {
    const parts: WordPart[] = [];
    results.write(index, parts);
    yield extendNames(joinLiterals(parts));
  }
}

/** Bash expands braces in the text, before it looks for names: `$a{b,c}` is `$ab $ac`. */
function extendNames(parts: WordPart[]): WordPart[] {
  parts.forEach((part, index) => {
    const next = parts[index + 1];
    if (part.type !== 'Parameter' || part.braced || !/^[A-Za-z_]/.test(part.name) || next?.type !== 'Literal') return;
    const more = /^\w*/.exec(next.value)?.[0] ?? '';
    parts[index] = { ...part, name: part.name + more };
    parts[index + 1] = { ...next, value: next.value.slice(more.length) };
  });
  return parts;
}

const NONE = Infinity;

class BraceReader {
  /** The parts of the word, with each `{`, `}`, `,` and `.` as a literal of its own. */
  readonly atoms: WordPart[];
  hasExpanded = false;
  /** For each `{` that has one, the index of its `}`. */
  private readonly partners = new Map<number, number>();
  /** From each atom on, the first `}` outside nested braces that a `,` or `..` precedes. */
  private readonly closers: number[];

  constructor(
    private readonly context: Context,
    private readonly word: Word,
  ) {
    this.atoms = joinLiterals(word.parts).flatMap((part): WordPart[] =>
      part.type === 'Literal'
        ? (part.value.match(/[{},.]|[^{},.]+/g) ?? []).map((value) => ({ ...part, value }))
        : [part],
    );
    this.closers = this.atoms.map(() => NONE);
    this.findClosers();
  }

  private text(index: number): string | undefined {
    const atom = this.atoms[index];
    return atom?.type === 'Literal' ? atom.value : undefined;
  }

  /** One pass from the right, where searching from each `{` would take quadratic time. */
  private findClosers(): void {
    const anyClosers = this.atoms.map(() => NONE);
    for (let index = this.atoms.length - 1; index >= 0; index--) {
      const text = this.text(index);
      let next = index + 1;
      if (text === '{') {
        next = (anyClosers[next] ?? NONE) + 1;
        if (next < NONE) this.partners.set(index, next - 1);
      }
      const isDots = text === '.' && this.text(index + 1) === '.' && this.text(index + 2) !== '}';
      anyClosers[index] = text === '}' ? index : (anyClosers[next] ?? NONE);
      this.closers[index] = (text === ',' || isDots ? anyClosers[next] : this.closers[next]) ?? NONE;
    }
  }

  range(start: number, end: number, depth: number): Results {
    const { maxDepth } = this.context;
    if (depth > maxDepth) throw this.context.error('limit', tooDeep(maxDepth), this.word);
    const factors: Results[] = [];
    let plainStart = start;
    for (let open = start; open < end; open++) {
      const close = this.text(open) === '{' ? (this.closers[open + 1] ?? NONE) : NONE;
      if (close >= end || this.isEmptyPair(open, plainStart)) continue;
      factors.push(this.plain(plainStart, open), this.braces(open, close, depth));
      plainStart = close + 1;
      open = close;
    }
    return product([...factors, this.plain(plainStart, end)]);
  }

  /** The `{}` of `find -exec`, at the start or after a blank, opens nothing. */
  private isEmptyPair(open: number, start: number): boolean {
    const before = this.atoms[open - 1];
    return (
      this.text(open + 1) === '}' && (open === start || (before?.type === 'Escaped' && /[ \t]/.test(before.value)))
    );
  }

  private plain(start: number, end: number): Results {
    const atoms = joinLiterals(this.atoms.slice(start, end));
    const length = atoms.reduce((sum, atom) => sum + ('value' in atom ? atom.value.length || 1 : 1), 0);
    return { count: 1, length, write: (_, out) => atoms.forEach((atom) => out.push(atom)) };
  }

  private braces(open: number, close: number, depth: number): Results {
    const inside = this.atoms.slice(open + 1, close);
    const written = inside.map((atom) => (atom.type === 'Literal' ? atom.value : this.context.textOf(atom))).join('');
    if (!written.replace(/\\[^]/g, '').includes(',')) return this.sequence(written) ?? this.plain(open, close + 1);

    this.hasExpanded = true;
    const choices: Results[] = [];
    let start = open + 1;
    for (let index = start; index <= close; index = (this.partners.get(index) ?? index) + 1) {
      if (index < close && this.text(index) !== ',') continue;
      choices.push(this.range(start, index, depth + 1));
      start = index + 1;
    }
    return union(choices);
  }

  private sequence(text: string): Results | undefined {
    const sequence = parseSequence(text);
    if (!sequence) return undefined;
    this.hasExpanded = true;
    const { count, term } = sequence;
    const { start, end } = this.word;
    return {
      count,
      length: count * Math.min(term(0).length, term(count - 1).length),
      write: (index, out) => out.push({ type: 'Literal', start, end, value: term(index) }),
    };
  }
}
