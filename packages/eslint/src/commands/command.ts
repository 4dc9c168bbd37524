import type { LintShell } from '@quahog/hosts';
import type { Draft } from '../javascript/drafts.js';

/**
 * `usual` is the system's own shell. `hidden` is one that options out of sight may choose, and `other` is one that
 * cannot be linted.
 */
export type ShellChoice = LintShell | 'usual' | 'hidden' | 'other';

/** What a call or a tagged template gives to a shell. */
export interface Command {
  /** Several, where a condition chooses among them. */
  drafts: Draft[];
  shell: ShellChoice;
  /**
   * What becomes of the values in the text. They are `pasted` as they are, `quoted` as whole words, or `placed`, which
   * is escaped to suit the quotes around them.
   */
  values: 'pasted' | 'quoted' | 'placed';
  /** The library turns on `set -e`. */
  stopsOnError?: boolean;
  /** The library turns each line break into a space. */
  joinsLines?: boolean;
}
