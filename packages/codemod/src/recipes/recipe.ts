import { ShellError } from '@quahog/lexer';
import type { RewriteRule } from '../patterns/index.js';

/** A whole migration. Its rules are those that `rewrite` takes from anyone. */
export interface Recipe {
  summary: string;
  /** What a line says where the migration has left something. */
  mentions: string[];
  /** What no rewrite can do, and the user must. */
  notes: string[];
  prepare(project: RecipeProject): (file: RecipeFile) => RewriteRule[];
}

/** Each path is from the root of the repository, with forward slashes. */
export interface RecipeProject {
  pathsNamed(name: string): string[];
  has(path: string): boolean;
  read(path: string): string;
}

export interface RecipeFile {
  path: string;
  text: string;
  host: string | undefined;
}

/** Leaves a command as it is, and has it listed with the reason. */
export function skip(reason: string): never {
  throw new ShellError('unsupported', reason);
}

/** Whether a file looks for a program, as in `command -v yarn`. It then runs the program only where it was found. */
export function looksFor(program: string, { text }: RecipeFile): boolean {
  return new RegExp(String.raw`\b(?:command -v|which|type(?: -[pP])?|hash) ["']?${program}(?![\w.-])`).test(text);
}
