import type { Diagnostic } from '@quahog/lint';

/** What tells a finding from the others in its file, wherever its line stands. */
export interface Fingerprint {
  rule: string;
  /** The text that the finding points at, up to the end of its first line. */
  text: string;
  /** The line on which it starts, without indentation. */
  context: string;
}

/** Of a longer line, only the part near the finding counts. */
const MOST_CHARACTERS = 200;

export function fingerprintOf({ rule, start, end }: Diagnostic, file: string): Fingerprint {
  const [after = ''] = file.slice(start, start + MOST_CHARACTERS).split('\n', 1);
  const before = file.slice(Math.max(0, start - MOST_CHARACTERS), start);
  const context = before.slice(before.lastIndexOf('\n') + 1) + after;
  return { rule, text: after.slice(0, end - start).trim(), context: context.trim() };
}

/** Equal for findings whose lines have the same words, so that new quotes, a comma or a continuation change nothing. */
export function identityOf({ rule, text, context }: Fingerprint): string {
  return [rule, wordsOf(text), wordsOf(context)].join('\n');
}

function wordsOf(text: string): string {
  return text.match(/[\p{L}\p{N}_]+/gu)?.join(' ') ?? '';
}
