/** How a POSIX word is spelled where it needs quoting. The other shells have one spelling each. */
export type QuoteStyle = 'minimal' | 'single' | 'shortest';

/** What the engine needs to know about one shell. */
export interface Target {
  /** Matches what no quoting carries, besides NUL and lone surrogates, which no target does. Has the `g` flag. */
  refused?: RegExp;
  /** Arguments are UTF-16 text, so a byte above 127 has no meaning. */
  textOnly?: boolean;
  /** Spells text that holds nothing refused. `mayBeCommand` says that the word may come first on a line. */
  word(text: string, mayBeCommand: boolean, style: QuoteStyle): string;
  /** A faster `word` for unchecked text, which gives up with `undefined` on anything unusual. */
  shortcut?(text: string, mayBeCommand: boolean, style: QuoteStyle): string | undefined;
  /** Spells a command, where that takes more than putting spaces between words. */
  line?(program: string, args: string[]): string;
}
