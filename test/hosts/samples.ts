import { expect, test } from 'vitest';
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
