import type { Span } from '@quahog/lexer';
import type { Excerpt } from '../excerpts/excerpt.js';
import type { HostName } from './host-name.js';

export type LintShell = 'sh' | 'bash';

/** `ash` is the sh of BusyBox, which has some of Bash's extensions. */
export type Shell = LintShell | 'ash';

/**
 * What reads the text: a shell; `split`, which only cuts it into arguments; `exec`, to which it is one argument; or
 * `unknown`, a shell that is chosen at run time and may be of any kind.
 */
export type Runner = Shell | 'split' | 'exec' | 'unknown';

/** One command string, script or argument that a file holds. */
export interface Snippet {
  excerpt: Excerpt;
  runner: Runner;
  host?: HostName;
  /** The ranges that the host fills in before the text is run, such as `${{ … }}`, in order. */
  holes?: readonly Span[];
  /** Whether the host sets this variable, and to one word with no pattern in it. */
  isPlainVariable?: (name: string) => boolean;
  /** Whether the program that gets the text as an argument may expand variables in it by itself. */
  mayExpand?: boolean;
  /** An offset in the file's line that introduces the snippet, where indentation does not show what belongs to it. */
  heading?: number;
  /** Set where neither the file nor its host settles which shell it is, so that `runner` is only the likeliest one. */
  isShellGuessed?: boolean;
  /** Set where the text may be for another shell, such as PowerShell or cmd, or for a template engine. */
  mayBeForeign?: boolean;
  /** Whether the host starts the shell with `-e`, or checks the status of each command itself. */
  stopsOnError?: boolean;
  /** Each value that the file gives to this variable outside the snippet, as it is written there. */
  valuesOf?: (name: string) => readonly string[];
}

/** Finds the commands in a text. `shell` stands in for the one that is usual where the text names none. */
export type Reader = (text: string, shell?: LintShell) => Snippet[];

/** Masks a hole while the text is parsed. It is no name, digit or syntax, so the hole reads as part of a word. */
export const HOLE = '\ue000';

export function maskHoles(text: string, holes: readonly Span[] = []): string {
  let masked = '';
  for (const { start, end } of holes) masked += text.slice(masked.length, start) + HOLE.repeat(end - start);
  return masked + text.slice(masked.length);
}
