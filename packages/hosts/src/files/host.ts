import type { LintShell, Snippet } from '../snippets/snippet.js';
import type { Excerpt } from '../excerpts/excerpt.js';

/** A kind of file that holds commands. */
export interface Host {
  /** Tested against a path with forward slashes. */
  paths: RegExp;
  /** `file` has no byte-order mark. `shell` stands in for the one that is usual where the file names none. */
  read(file: Excerpt, shell?: LintShell): Snippet[];
}
