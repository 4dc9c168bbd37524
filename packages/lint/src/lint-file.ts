import { readerFor, type FileOptions } from '@quahog/hosts';
import type { Diagnostic, FixResult } from './diagnostic.js';
import { checkDocument } from './engine/document.js';
import { fixDocument } from './engine/fixer.js';
import { settingsOf, type FixOptions, type LintOptions, type ProjectOptions } from './options.js';

/** The findings in the commands that a file holds. `path` only tells the kind of file; nothing is read from disk. */
export function lintFile(text: string, path: string, options: LintOptions & FileOptions = {}): Diagnostic[] {
  return checkDocument(text, readerFor(text, path, options), settingsOf(options));
}

/** Like `fix`, for the commands that a file holds. Each fix is written with the escapes of the place it lands in. */
export function fixFile(text: string, path: string, options: FixOptions & FileOptions = {}): FixResult {
  return fixDocument(text, readerFor(text, path, options), settingsOf(options), options.unsafe === true);
}

/** Lints a file of a project, after its fixes if `fixes` is set. */
export function lintProjectFile(text: string, path: string, options: ProjectOptions, fixes: boolean): FixResult {
  const [read, settings] = [readerFor(text, path, options), settingsOf(options, options)];
  if (fixes) return fixDocument(text, read, settings, options.unsafe === true);
  return { output: text, diagnostics: checkDocument(text, read, settings) };
}
