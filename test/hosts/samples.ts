import { expect, test } from 'vitest';
import { commandsIn } from '@quahog/codemod';
import { readerFor, type FileOptions, type Snippet } from '@quahog/hosts';
import { lintFile } from '@quahog/lint';

/** Rules that show where a command was found, and which shell it was given to. */
const SHOWN =
  /^(?:syntax-error|unquoted-(?:variable|globstar)|sh-.*|.*-without-shell|untrusted-expression|overwritten-input)$/;

const unmarked = (sample: string) => sample.replace(/[«»]/g, '');

function withMarks(text: string, path: string): string {
  return lintFile(text, path)
    .filter(({ rule }) => SHOWN.test(rule))
    .reduceRight((all, { start, end }) => `${all.slice(0, start)}«${all.slice(start, end)}»${all.slice(end)}`, text);
}

/** In each sample, « and » stand around what must be found, and nothing else may be. */
export function testSamples(path: string, samples: readonly string[]): void {
  test.each(samples)(`${path}, sample %#`, (sample) => {
    for (const saved of [sample, `\ufeff${sample.replaceAll('\n', '\r\n')}`]) {
      expect(withMarks(unmarked(saved), path)).toBe(saved);
    }
  });
}

export function snippetsOf(text: string, path: string, options?: FileOptions): Snippet[] {
  return readerFor(text, path, options)(text);
}

/** The shell of a snippet in a word: `bash`, `sh?` where it is a guess, and `foreign` where it may be any. */
export function shellOf({ shell: { runner, isGuessed, mayBeForeign } }: Snippet): string {
  return mayBeForeign ? 'foreign' : `${runner}${isGuessed ? '?' : ''}`;
}

/** Each command as `shell: source`, with `?` for a hole and `!` where it may be for another shell. */
function listed(text, path, options) {
  return commandsIn(text, path, options).map(
    ({ shell, source, mayBeForeign }) => `${shell}${mayBeForeign ? '!' : ''}: ${source.replace(/\ue000./g, '?')}`,
  );
}

export function reads(path, cases, options) {
  test.each(cases)('%j', (text, ...commands) => {
    expect(listed(text, path, options)).toEqual(commands);
    expect(listed(`\ufeff${text.replaceAll('\n', '\r\n')}`, path, options)).toEqual(commands);
  });
}

export const findings = (text, path, options) =>
  lintFile(text, path, options).map(({ rule, severity }) => `${severity} ${rule}`);
