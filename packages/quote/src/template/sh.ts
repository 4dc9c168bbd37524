import { errorAt, type Node, type Word, type WordPart } from '@quahog/lexer';
import { quote, quoteArgument } from '../quoting/index.js';
import { findPlaces, HOLE, unsafePlace, type Path } from './places.js';

type Scalar = string | number | bigint;

/** An array stands for several words. */
export type TemplateValue = Scalar | readonly Scalar[];

/** A command line with each value quoted for the place where it lands. The text around the values is trusted. */
export function sh(strings: TemplateStringsArray, ...values: TemplateValue[]): string {
  if (
    !Array.isArray(strings) ||
    strings.length !== values.length + 1 ||
    strings.some((text) => typeof text !== 'string')
  ) {
    throw new TypeError('sh is a template tag, and its text must have no malformed escape');
  }
  const source = strings.join(HOLE);
  let offset = -1;
  const offsets = values.map((_, index) => (offset += (strings[index]?.length ?? 0) + 1));
  const valueAt = new Map(offsets.map((at, index) => [at, values[index]]));

  const quoted = findPlaces(source, offsets).map((path, index) =>
    new Hole(source, offsets[index] ?? 0, path, valueAt).fill(),
  );
  return strings.map((text: string, index) => text + (quoted[index] ?? '')).join('');
}

function textOf(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return String(value);
  throw new TypeError(
    `a value in sh must be a string, a number or an array of them, not ${value === null ? 'null' : typeof value}`,
  );
}

/** Quotes even what could stay bare as a word of its own. */
function alwaysQuoted(text: string): string {
  const quoted = quoteArgument(text);
  return quoted === text ? `'${text}'` : quoted;
}

class Hole {
  constructor(
    private readonly source: string,
    private readonly offset: number,
    private readonly path: Path,
    private readonly valueAt: ReadonlyMap<number, TemplateValue | undefined>,
  ) {}

  fill(): string {
    const value = this.valueAt.get(this.offset);
    const [holder, parent, owner] = this.path;
    const unsafe = unsafePlace(this.path) ?? this.unsafeNeighbour();
    if (unsafe) throw this.refuse(`no quoting is safe ${unsafe}`);

    const isWord = holder?.type === 'Literal' && parent?.type === 'Word' && parent.end - parent.start === 1;
    if (Array.isArray(value)) {
      if (!isWord || !listOf(owner).includes(parent))
        throw this.refuse('an array must stand alone, in a list of words');
      if (owner?.type === 'SimpleCommand' && owner.words.every((word) => this.isEmptyArray(word))) {
        throw this.refuse('an empty array leaves no command here');
      }
      return value.map((item, index) => this.wholeWord(textOf(item), parent, index === 0)).join(' ');
    }

    const text = textOf(value);
    const quoted = alwaysQuoted(text);
    if (this.path.some((node) => node.type === 'Redirect' && node.operator === '>&') && !/^(?:\d+|-)$/.test(text)) {
      throw this.refuse('only a descriptor is safe after `>&`, where Bash expands a word twice');
    }
    // At a prompt, `!` recalls history inside double quotes, and `^` does at the start of a line inside any.
    if (holder?.type === 'SingleQuoted') return text.replace(/'|(?<=^|\n)\^/g, "'\\$&'");
    if (parent?.type === 'DoubleQuoted') {
      const escaped = text.replace(/[$`"\\]/g, '\\$&').replace(/!|(?<=^|\n)\^/g, '"\\$&"');
      return this.followsName() ? `""${escaped}` : escaped;
    }
    if (parent?.type !== 'Word') return quoted;
    if (isWord) return this.wholeWord(text, parent, true);
    return /^[\w./-]+$/.test(text) && this.isPlainWord(parent) ? text : quoted;
  }

  private refuse(message: string): Error {
    return errorAt('unquotable', message, this.source, this.offset, this.offset + 1);
  }

  /** The part that the hole follows directly, or its own part if text of that comes first. */
  private previousPart(): WordPart | Node | undefined {
    const [holder, parent] = this.path;
    if (!holder || holder.start < this.offset || !parent || !('parts' in parent)) return holder;
    return parent.parts.findLast(({ type, end }) => end <= this.offset && type !== 'Continuation');
  }

  private unsafeNeighbour(): string | undefined {
    const previous = this.previousPart();
    if (previous?.type !== 'Literal' || previous.start >= this.offset) return undefined;
    const character = this.source[Math.min(previous.end, this.offset) - 1];
    return character === '$' ? 'after `$`' : character === '\\' ? 'after a backslash' : undefined;
  }

  private followsName(): boolean {
    const previous = this.previousPart();
    return previous?.type === 'Parameter' && !previous.braced;
  }

  /** Whether a word is an argument or a value, with nothing in it that bare text could join or end. */
  private isPlainWord(word: Word): boolean {
    const isSyntax = (part: WordPart) =>
      part.type === 'Literal' ? /[{[~]/.test(part.value) : part.type === 'ExtendedGlob';
    if (this.followsName() || this.touchesSyntax(word) || word.parts.some(isSyntax)) return false;
    const owner = this.path[2];
    if (owner?.type === 'SimpleCommand')
      return this.isArgument(word) || this.source.slice(word.start, this.offset).includes('/');
    return owner?.type === 'Assignment' || owner?.type === 'Redirect' || listOf(owner).includes(word);
  }

  /** Before `<` or `>` a number would be a descriptor, and before `(` an `@` would start a pattern. */
  private touchesSyntax(word: Word): boolean {
    return /^(?:\\\n)*[<>(]/.test(this.source.slice(word.end));
  }

  /** Whether some word is sure to stand before this one in its command. An empty array is none. */
  private isArgument(word: Word): boolean {
    const [, , owner, outer] = this.path;
    return (
      outer?.type !== 'Coproc' && listOf(owner).find((other) => other === word || !this.isEmptyArray(other)) !== word
    );
  }

  private isEmptyArray({ start }: Word): boolean {
    const value = this.valueAt.get(start);
    return Array.isArray(value) && value.length === 0;
  }

  private wholeWord(text: string, word: Word, isFirstItem: boolean): string {
    const owner = this.path[2];
    if (this.touchesSyntax(word)) return alwaysQuoted(text);
    if (owner?.type === 'SimpleCommand') {
      if (this.isArgument(word) || (!isFirstItem && this.path[3]?.type !== 'Coproc')) return quoteArgument(text);
      // `time -p`
      return text.startsWith('-') ? alwaysQuoted(text) : quote(text);
    }
    if (owner?.type === 'Assignment' || owner?.type === 'Redirect' || listOf(owner).includes(word))
      return quoteArgument(text);
    return /^\w+$/.test(text) ? quote(text) : alwaysQuoted(text);
  }
}

/** The words of a node that takes any number of them. */
function listOf(node: Node | undefined): readonly Word[] {
  if (node?.type === 'ArrayValue') return node.elements.filter((element) => element.type === 'Word');
  return node?.type === 'SimpleCommand' || node?.type === 'For' || node?.type === 'Select' ? (node.words ?? []) : [];
}
