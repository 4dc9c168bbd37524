import type { Excerpt } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import type { FileKind } from './file-kind.js';

export type LintShell = 'sh' | 'bash';

/** `ash` is the sh of BusyBox, which has some of Bash's extensions. */
export type Shell = LintShell | 'ash';

/**
 * What reads the text: a shell; `split`, which only cuts it into arguments; `exec`, to which it is one argument; or
 * `unknown`, a shell that is chosen at run time and may be of any kind.
 */
export type Runner = Shell | 'split' | 'exec' | 'unknown';

/** `yarn` is the shell of Yarn 2 and later, which pnpm's `shell-emulator` uses too. */
export type Emulator = 'yarn' | 'bun';

/**
 * What a project runs its package scripts with. `bun` is Bash, and Bun's own shell on Windows; `bun-shell` is Bun's
 * own everywhere. `other` is a shell that cannot be read, such as PowerShell.
 */
export type ScriptShell = LintShell | Emulator | 'bun-shell' | 'other';

/** A range that the host fills in before the text is run, such as `${{ … }}`. */
export interface Hole extends Span {
  /** The texts that it may be filled with, as far as the file tells. `HOLE` stands for a part that it does not. */
  values?: readonly string[];
  /** The name, where the hole is Compose's `$NAME` or `${NAME}` and nothing more. */
  variable?: string;
}

/** Text that the host itself refuses, so that no shell ever gets it. */
export interface Refusal extends Span {
  message: string;
}

/** One command string, script or argument that a file holds. */
export interface Snippet {
  excerpt: Excerpt;
  runner: Runner;
  host?: FileKind;
  /** The command line or the list of arguments that this is a part of. An edit sees that as one command. */
  partOf?: Excerpt | readonly Excerpt[];
  /** In order. */
  holes?: readonly Hole[];
  refusals?: readonly Refusal[];
  /** An offset in the file's line that introduces the snippet, where indentation does not show what belongs to it. */
  heading?: number;

  /** Set where neither the file nor its host settles which shell it is, so that `runner` is only the likeliest one. */
  isShellGuessed?: boolean;
  /** Set on a script for `sh` where nothing tells which system it runs on. `runner` is then dash. */
  isForAnySh?: boolean;
  /** Set where the text may be for another shell, such as PowerShell or cmd, or for a template engine. */
  mayBeForeign?: boolean;
  /** Set on a package script whose name, such as `build:win32`, says that it is for Windows. It is foreign too. */
  isForWindows?: boolean;
  /** Set where the text is a string that a command of another snippet runs, as `sh -c` does. */
  isNested?: boolean;
  /** Set where a package manager runs the text with a shell of its own, at least on Windows. `runner` is then Bash. */
  emulator?: Emulator;
  /** Set where the text does not parse alone, but the script that the host joins it into does. */
  isFragment?: boolean;
  /** Set where a Dockerfile's shell form starts like the JSON form, as `CMD ['a', 'b']` does. */
  looksLikeExecForm?: boolean;
  /** Whether the program that gets the text as an argument may expand variables in it by itself. */
  mayExpand?: boolean;

  /** Whether the host starts the shell with `-e`, or checks the status of each command itself. */
  stopsOnError?: boolean;
  /** The other options of `set -o` and `shopt` that are on when the text starts, such as `pipefail` and `globstar`. */
  shellOptions?: readonly string[];

  /** Whether the host sets this variable, and to one word with no pattern in it. */
  isPlainVariable?: (name: string) => boolean;
  /**
   * Each value that the file gives to this variable outside the snippet, without its quoting. A `$OTHER` in it stays
   * as it is written. A hole in it gives one value for each of its own `values`.
   */
  valuesOf?: (name: string) => readonly string[];
  /** What a workflow writes for a context path such as `env.TITLE` or `matrix.os`, with any `${{ … }}` left in. */
  definitionsOf?: (path: string) => readonly string[];
}

/** Finds the commands in a text. `shell` stands in for the one that is usual where the text names none. */
export type Reader = (text: string, shell?: LintShell) => Snippet[];
