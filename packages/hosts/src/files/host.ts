import type { Excerpt, YamlFile } from '@quahog/excerpts';
import type { LintShell, ScriptShell, Shell, Snippet } from '../snippets/snippet.js';

/** What other files of a project say about a file. */
export interface ProjectSettings {
  /** What runs the scripts of a package.json. It outranks the file's own `packageManager`. */
  scriptShell?: ScriptShell | undefined;
  /** The program behind `#!/bin/sh` where a script runs. `ash` is BusyBox. With `unknown`, dash is a guess. */
  systemShell?: Shell | 'unknown' | undefined;
}

/** A kind of file that holds commands. */
export interface Host {
  /** Tested against a path with forward slashes. Absent where a file is read this way only on request. */
  paths?: RegExp;
  /** What the text of a YAML file under any other name has, if it is of this kind. */
  signs?: readonly RegExp[];
  /** A closer look at a file that has the signs. */
  confirms?(yaml: YamlFile): boolean;
  /** `file` has no byte-order mark. `shell` stands in for the one that is usual where the file names none. */
  read(file: Excerpt, shell?: LintShell, facts?: FileFacts): Snippet[];
}

export interface MarkdownSettings {
  /** Also reads inline code, blocks with no language, and blocks that show another kind of file. */
  readsAllCode?: boolean | undefined;
}

/** What a host is told of a file beside its text. */
export interface FileFacts extends ProjectSettings, MarkdownSettings {
  /** With forward slashes. */
  path?: string;
}
