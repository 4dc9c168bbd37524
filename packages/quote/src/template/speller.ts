import type { Node, SimpleCommand, Word } from '@quahog/lexer';
import { quote, quoteArgument } from '../quoting/index.js';
import { cached } from './cached.js';
import type { HolePlace } from './places.js';
import { refusal, type Template } from './template.js';
import { unsafePlace } from './unsafe.js';

/** Quotes even what could stay bare as a word of its own. */
function alwaysQuoted(text: string): string {
  const quoted = quoteArgument(text);
  return quoted === text ? `'${text}'` : quoted;
}

/** Whether bare text could join or end a brace expansion, a pattern or a tilde prefix in the word. */
const hasSyntax = cached(({ parts }: Word) =>
  parts.some((part) => (part.type === 'Literal' ? /[{[~]/.test(part.value) : part.type === 'ExtendedGlob')),
);

/** In `{1..'a,b'}` Bash finds the comma in spite of its quotes, and drops the braces. */
const hasSequence = cached(({ parts }: Word) =>
  /\{[^{},]*\.\./.test(parts.map((part) => (part.type === 'Literal' ? part.value : '')).join('')),
);

/** Whether `word` is one of any number of words that `owner` takes. */
function isListed(word: Node, owner: Node): boolean {
  if (owner.type === 'For' || owner.type === 'Select') return word !== owner.name;
  return owner.type === 'SimpleCommand' || owner.type === 'ArrayValue';
}

/** Whether any text is only data in `word`, if it is not the name of a command. */
function takesData(word: Word, owner: Node): boolean {
  return owner.type === 'Assignment' || owner.type === 'Redirect' || isListed(word, owner);
}

/** Spells the values of one template, each for its place. */
export class Speller {
  constructor(private readonly template: Template) {}

  /** The first word that is sure to stay in a command. An empty array leaves none. */
  private readonly nameOf = cached(({ words }: SimpleCommand) =>
    words.find(({ start }) => {
      const value = this.template.values.get(start);
      return !Array.isArray(value) || value.length > 0;
    }),
  );

  /** Text after a slash cannot make the name of a command into a keyword or an assignment. */
  private readonly firstSlash = cached(({ start, end }: Word) => {
    const index = this.template.source.slice(start, end).indexOf('/');
    return index < 0 ? end : start + index;
  });

  spell(place: HolePlace, value: string | string[]): string {
    const unsafe = unsafePlace(place);
    if (unsafe) throw refusal(this.template, place.offset, `no quoting is safe ${unsafe}`);
    return Array.isArray(value) ? this.words(place, value) : this.text(place, value);
  }

  private words({ offset, path }: HolePlace, items: string[]): string {
    const [, word, owner] = path as [Node, Node, Node];
    if (word.end - word.start > 1 || !isListed(word, owner)) {
      throw refusal(this.template, offset, 'an array must stand alone, in a list of words');
    }
    if (owner.type === 'SimpleCommand' && !this.nameOf(owner)) {
      throw refusal(this.template, offset, 'an empty array leaves no command here');
    }
    return items.map((item, index) => this.wholeWord(item, path, index === 0)).join(' ');
  }

  private text(place: HolePlace, text: string): string {
    const { offset, path, previous } = place;
    const [holder, parent] = path as [Node, Node];
    const quoted = alwaysQuoted(text);
    if (path.some((node) => node.type === 'Redirect' && node.operator === '>&') && !/^(?:\d+|-)$/.test(text)) {
      throw refusal(this.template, offset, 'only a descriptor is safe after `>&`, where Bash expands a word twice');
    }
    const word = path.find((node) => node.type === 'Word') as Word;
    if (text.includes(',') && hasSequence(word)) {
      throw refusal(this.template, offset, 'no quoting hides a comma from `{a..b}`');
    }

    const followsName = typeof previous === 'object' && previous.type === 'Parameter' && !previous.braced;
    // At a prompt, `!` recalls history inside double quotes, and `^` does at the start of a line inside any.
    if (holder.type === 'SingleQuoted') return text.replace(/'|(?<=^|\n)\^/g, "'\\$&'");
    if (parent.type === 'DoubleQuoted') {
      const escaped = text.replace(/[$`"\\]/g, '\\$&').replace(/!|(?<=^|\n)\^/g, '"\\$&"');
      return followsName ? `""${escaped}` : escaped;
    }
    if (word.end - word.start === 1) return this.wholeWord(text, path, true);
    return /^[\w./-]+$/.test(text) && !followsName && this.isPlainWord(place) ? text : quoted;
  }

  /** Whether the word is an argument or a value, with nothing in it that bare text could join or end. */
  private isPlainWord({ offset, path }: HolePlace): boolean {
    const [, word, owner] = path as [Node, Word, Node];
    if (this.touchesSyntax(word) || hasSyntax(word) || !takesData(word, owner)) return false;
    return !this.mayBeName(path, true) || this.firstSlash(word) < offset;
  }

  private wholeWord(text: string, path: HolePlace['path'], isFirstItem: boolean): string {
    const [, word, owner] = path as [Node, Word, Node];
    // Bash refuses the name of a function if it has quotes.
    if (owner.type === 'FunctionDefinition' && /^\w[\w-]*$/.test(text)) return quote(text);
    if (this.touchesSyntax(word)) return alwaysQuoted(text);
    if (!takesData(word, owner)) return /^\w+$/.test(text) ? quote(text) : alwaysQuoted(text);
    if (!this.mayBeName(path, isFirstItem)) return quoteArgument(text);
    // A bare `-p` would be the option of `time`.
    return text.startsWith('-') ? alwaysQuoted(text) : quote(text);
  }

  /** Before `<` or `>` a number would be a descriptor, and before `(` an `@` would start a pattern. */
  private touchesSyntax(word: Word): boolean {
    return /^(?:\\\n)*[<>(]/.test(this.template.source.slice(word.end));
  }

  /** After `coproc`, the second word can be a command's name too. */
  private mayBeName(path: HolePlace['path'], isFirstItem: boolean): boolean {
    const [, word, owner, outer] = path as [Node, Word, Node, Node];
    return owner.type === 'SimpleCommand' && (outer.type === 'Coproc' || (isFirstItem && this.nameOf(owner) === word));
  }
}
