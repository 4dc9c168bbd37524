import { HOST_NAMES, hostOf, readerOf, type HostName, type Reader } from '@quahog/hosts';
import { expectString, ShellError } from '@quahog/lexer';
import type { Diagnostic, FixResult } from './diagnostic.js';
import { checkDocument } from './engine/document.js';
import { fixDocument } from './engine/fixer.js';
import { settingsOf, type FixOptions, type LintOptions } from './options.js';

export interface HostOption {
  /** The kind of file, where its path and shebang do not tell. */
  host?: HostName;
}

/** The findings in the commands that a file holds. `path` only tells the kind of file; nothing is read from disk. */
export function lintFile(text: string, path: string, options: LintOptions & HostOption = {}): Diagnostic[] {
  return checkDocument(text, readerFor(text, path, options), settingsOf(options));
}

/** Like `fix`, for the commands that a file holds. Each fix is written with the escapes of the place it lands in. */
export function fixFile(text: string, path: string, options: FixOptions & HostOption = {}): FixResult {
  return fixDocument(text, readerFor(text, path, options), settingsOf(options), options.unsafe === true);
}

function readerFor(text: string, path: string, options: HostOption): Reader {
  expectString(text, 'the text');
  expectString(path, 'the path');
  const host = options.host ?? hostOf(path, text);
  if (host === undefined) throw new ShellError('unsupported', 'neither the name nor a shebang tells the kind of file');
  if (!HOST_NAMES.includes(host)) throw new TypeError(`host must be one of ${HOST_NAMES.join(', ')}`);
  return readerOf(host);
}
