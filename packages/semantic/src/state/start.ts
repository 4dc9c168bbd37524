/** In a value, stands for text that is not known, but is not empty and has no blank or pattern in it. */
export const PLAIN_WORD = '\x01';

/** In a value, stands for text that is not known, but is not empty. */
export const SOME_TEXT = '\x02';

/** What a host tells of the shell in which a script starts. */
export interface Start {
  /** The options of `set -o` and `shopt` that are on. A host that checks each command itself gives `errexit`. */
  options?: readonly string[] | undefined;
  /**
   * Each value that the host may give to a variable, and none if it says nothing of it. `HOLE` stands for any text, and
   * `PLAIN_WORD` for one word.
   */
  valuesOf?: ((name: string) => readonly string[]) | undefined;
}
