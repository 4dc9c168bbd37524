import type { Excerpt } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import type { Start } from '@quahog/semantic';
import type { FileKind } from './file-kind.js';

export type LintShell = 'sh' | 'bash';

/** `ash` is the sh of BusyBox, which has some of Bash's extensions. */
export type Shell = LintShell | 'ash';

/**
 * What reads the text: a shell; `split`, which only cuts it into arguments; `exec`, to which it is one argument; or
 * `unknown`, a shell that is chosen at run time and may be of any kind.
 */
export type Runner = Shell | 'split' | 'exec' | 'unknown';

/**
 * `yarn` is the shell of Yarn 2 and later, which pnpm's `shell-emulator` uses too. `bun` is Bash, and Bun's own shell on
 * Windows; `bun-shell` is Bun's own everywhere.
 */
export type Emulator = 'yarn' | 'bun' | 'bun-shell';

/** What a project runs its package scripts with. `other` is a shell that cannot be read, such as PowerShell. */
export type ScriptShell = LintShell | Emulator | 'other';

/** A range that the host fills in before the text is run, such as `${{ … }}`. */
export interface Hole extends Span {
  /** The name, where the hole is Compose's `$NAME` or `${NAME}` and nothing more. */
  variable?: string;
}

/** Text that the host itself refuses, so that no shell ever gets it. */
export interface Refusal extends Span {
  message: string;
}

/** What runs a snippet, and how sure that is. */
export interface SnippetShell {
  runner: Runner;
  /** Set where neither the file nor its host settles which shell it is, so that `runner` is only the likeliest one. */
  isGuessed?: boolean;
  /** Set on a script for `sh` where nothing tells which system it runs on. `runner` is then dash. */
  isAnySh?: boolean;
  /** Set where the text may be for another shell, such as PowerShell or cmd, or for a template engine. */
  mayBeForeign?: boolean;
  /** Set on a package script whose name, such as `build:win32`, says that it is for Windows. It is foreign too. */
  isForWindows?: boolean;
  /** Set where PowerShell runs the text, on some machine at least. */
  isPowerShell?: boolean;
  /** Set where a package manager runs the text with a shell of its own, at least on Windows. `runner` is then Bash. */
  emulator?: Emulator;
  /** Set where make may start the program itself, so that `echo` is the system's and not the shell's. */
  mayBeBypassed?: boolean;
  /** Whether the program that gets the text as an argument may expand variables in it by itself. */
  mayExpand?: boolean;
}

/** The state in which a snippet starts. */
export interface SnippetStart extends Start {
  /** For a variable that the file declares where it does not reach the snippet: why not, and what to write. */
  whyMissing?: (name: string) => string | undefined;
  /** What a workflow writes for a context path such as `env.TITLE` or `matrix.os`, with any `${{ … }}` left in. */
  definitionsOf?: (path: string) => readonly string[];
}

/** Where a step of a workflow runs, in a checkout of the workflow's own repository. */
export interface StepPlace {
  /** From the root, as it is written. */
  folder: string;
  mustPassOnWindows: boolean;
}

/** The variables that a Makefile assigns. */
export interface MakeVariables {
  names: readonly string[];
  /** The texts that one may have, with a hole for each reference in them. */
  valuesOf(name: string): readonly string[];
  /** Whether another file may assign more. */
  isPartial: boolean;
}

/** How a snippet stands in its file. */
export interface Origin {
  /** What the holes of a Makefile's command refer to. */
  makeVariables?: MakeVariables;
  host?: FileKind;
  /** The command line or the list of arguments that this is a part of. An edit sees that as one command. */
  partOf?: Excerpt | readonly Excerpt[];
  /** An offset in the file's line that introduces the snippet, where indentation does not show what belongs to it. */
  heading?: number;
  /** The step, `RUN` or recipe line that runs just before this one, in a shell of its own. */
  previous?: Snippet | undefined;
  /** The items that the same shell goes on to, even if this one fails. */
  following?: readonly string[];
  /** Set where the text is a string that a command of another snippet runs, as `sh -c` does. */
  isNested?: boolean;
  /** Set where the host may add arguments at the end of the text, as `npm run` does. */
  takesArguments?: boolean;
  /** Set where the host takes what the text prints and ignores its status, as Make's `$(shell …)` does. */
  isCaptured?: boolean;
  /** Works out where a step runs, if the workflow tells. */
  place?: () => StepPlace | undefined;
  /** Set where the text does not parse alone, but the script that the host joins it into does. */
  isFragment?: boolean;
  /** Set on code in Markdown that is no command, such as a name. An edit may turn a command into one. */
  isProse?: boolean;
  /** Set where a Dockerfile's shell form starts like the JSON form, as `CMD ['a', 'b']` does. */
  looksLikeExecForm?: boolean;
}

/** One command string, script or argument that a file holds. */
export interface Snippet {
  excerpt: Excerpt;
  /** In order. */
  holes?: readonly Hole[];
  refusals?: readonly Refusal[];
  shell: SnippetShell;
  start?: SnippetStart;
  origin?: Origin;
}

/** The snippet with more facts in its groups. */
export function amend(
  snippet: Snippet,
  { shell, start, origin }: { shell?: Partial<SnippetShell>; start?: SnippetStart; origin?: Origin },
): Snippet {
  return {
    ...snippet,
    shell: { ...snippet.shell, ...shell },
    start: { ...snippet.start, ...start },
    origin: { ...snippet.origin, ...origin },
  };
}

/** Finds the commands in a text. `shell` stands in for the one that is usual where the text names none. */
export type Reader = ((text: string, shell?: LintShell) => Snippet[]) & { host?: FileKind };
