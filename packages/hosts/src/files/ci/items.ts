import { slice, type DataFile, type Excerpt } from '@quahog/excerpts';
import { optionsAfter } from '@quahog/semantic';
import { isMap } from 'yaml';
import { modelOf, optionsLeftBy } from '../../snippets/hand-over.js';
import { maskHoles } from '../../snippets/holes.js';
import { hasSyntaxError } from '../../snippets/layers.js';
import { amend, type Snippet } from '../../snippets/snippet.js';
import { variablesSetBy } from './sessions.js';

/** The items of a list that one shell reads as one script. Each gets the options and the variables of the others. */
export function inOneShell(items: readonly Snippet[]): Snippet[] {
  const texts = items.map(({ excerpt, holes }) => maskHoles(excerpt.text, holes));
  const isBroken = texts.map(hasSyntaxError);
  const isWhole = isBroken.includes(true) && !hasSyntaxError(texts.join('\n'));
  const setByItems = variablesSetBy(() => texts);
  const changes = new Map<string, boolean>();
  return items.map((item, index) => {
    const options = optionsAfter([...(item.start?.options ?? []).map((name) => [name, true] as const), ...changes]);
    addOptionChanges(changes, texts[index] ?? '');
    const valuesOf = (name: string) => [...(item.start?.valuesOf?.(name) ?? []), ...setByItems(name)];
    return amend(item, { start: { options, valuesOf }, origin: { isFragment: isWhole && isBroken[index] } });
  });
}

/** More than any shell has. */
const MOST_OPTIONS = 128;

/** Adds the options that an item turns on or off to those of the items before it. */
export function addOptionChanges(changes: Map<string, boolean>, item: string): void {
  for (const [name, isOn] of /\b(?:set|shopt)\b/.test(item) ? optionsLeftBy(modelOf(item)) : [])
    if (changes.size < MOST_OPTIONS) changes.set(name, isOn);
}

const READ_AS_MAP = 'YAML reads this item as a map because of its `: `, so no shell gets it; quote the whole item';

/** In `- curl -H "Token: a"` the quotes do not start the item, so they are not YAML's. No setting has such a key. */
export function refusedMap(file: Excerpt, data: DataFile, item: unknown, takesMaps = true): Snippet | undefined {
  if (!isMap(item) || item.flow || !item.range) return undefined;
  if ((takesMaps && !data.entries(item)[0]?.[0].includes(' ')) || !data.claim(item, 'refusal')) return undefined;
  const [start, end] = item.range;
  const excerpt = slice(file, start, start + file.text.slice(start, end).trimEnd().length);
  const refusals = [{ start: 0, end: excerpt.text.length, message: READ_AS_MAP }];
  return { excerpt, shell: { runner: 'unknown' }, refusals };
}
