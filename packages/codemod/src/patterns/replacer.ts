import { join } from '@quahog/quote';
import { HOLE, UNKNOWN, type Argument } from '@quahog/semantic';
import { comparableValue, writtenWords } from '../plans/values.js';
import type { Binding } from './bindings.js';
import { capturedWords, type Found } from './matches.js';
import { isMany, type Pattern } from './pattern.js';
import { readReplacement, type Replacement } from './replacement.js';
import type { CapturedWord, Replacer, RuleMatch } from './rule.js';
import { asChunk, joinChunks } from './word-parts.js';

/** A match with the replacement that is meant for it. */
export interface Decision {
  found: Found;
  replacement: Replacement;
  notices?: string[];
}

/** Asks a rule's function what is to become of a match. */
export function decide(
  found: Found,
  replacer: Replacer,
  pattern: Pattern,
  { source, isCaptured }: Pick<RuleMatch, 'source' | 'isCaptured'>,
): Decision | undefined {
  const originals = new Map<CapturedWord, Argument>();
  const describe = (word: Argument) => {
    const value = comparableValue(word);
    const isFixed = !value.includes(UNKNOWN) && !value.includes(HOLE);
    const captured = { text: joinChunks([asChunk(word)]).text, value: isFixed ? value : undefined };
    originals.set(captured, word);
    return captured;
  };
  const captures = Array.from(
    capturedWords(found),
    ([name, words]) => [name, writtenWords(words).map(describe)] as const,
  );
  const notices: string[] = [];
  const via = found.stages[0]?.call.via ?? [];
  const result = replacer({
    captures: Object.fromEntries(captures),
    via,
    source,
    isCaptured,
    notice: (text) => notices.push(text),
  });
  if (result === undefined) return undefined;
  if (typeof result === 'string') return { found, replacement: readReplacement(result, pattern.placeholders), notices };
  if (!Array.isArray(result)) throw new TypeError('a replace function returns a string, a list of words or undefined');

  // With a placeholder for each word, a word that the list keeps can stay where it is written.
  const single = withPlaceholderPerWord(found);
  const names = new Map(
    Array.from(capturedWords(single)).flatMap(([name, words]) => words.map((word) => [word, name])),
  );
  const texts = result.map((word: string | CapturedWord, index) => {
    if (typeof word === 'string') return index === 0 ? join([word]) : join(['_', word]).slice(2);
    const original = originals.get(word);
    if (!original || !names.has(original)) throw new TypeError('a word must be a string, or one of the captures');
    return `{{${names.get(original)}}}`;
  });
  const known = Array.from(names.values(), (name) => ({ name, isMany: false }));
  return { found: single, replacement: readReplacement(texts.join(' '), known), notices };
}

function withPlaceholderPerWord(found: Found): Found {
  let count = 0;
  const split = (binding: Binding): Binding[] =>
    isMany(binding.item)
      ? binding.words.map((word) => ({
          item: { kind: 'placeholder', name: `__${count++}`, isMany: false },
          words: [word],
        }))
      : [binding];
  return { ...found, stages: found.stages.map((stage) => ({ ...stage, bindings: stage.bindings.flatMap(split) })) };
}
