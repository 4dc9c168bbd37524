import { wholeText } from '@quahog/excerpts';
import type { Reader } from '@quahog/hosts';
import { expectString } from '@quahog/lexer';
import type { Diagnostic, FixResult } from './diagnostic.js';
import { checkDocument } from './engine/document.js';
import { fixDocument } from './engine/fixer.js';
import { settingsOf, type FixOptions, type LintOptions } from './options.js';

const readCommand: Reader = (text, shell = 'bash') => [{ excerpt: wholeText(text), shell: { runner: shell } }];

/** The findings in a command string or a script, in source order. A syntax error is a finding too. */
export function lint(source: string, options: LintOptions = {}): Diagnostic[] {
  expectString(source, 'the source');
  return checkDocument(source, readCommand, settingsOf(options));
}

/** Applies the safe fixes, each whole or not at all, until nothing changes. */
export function fix(source: string, options: FixOptions = {}): FixResult {
  expectString(source, 'the source');
  return fixDocument(source, readCommand, settingsOf(options), options.unsafe === true);
}
