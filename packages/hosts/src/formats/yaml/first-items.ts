import { isSeq } from 'yaml';
import type { YamlFile } from './document.js';

const MOST_ITEMS = 64;

/** A single value, or the start of a list. For a list that aliases may let any number of jobs read again. */
export function firstItems(yaml: YamlFile, node: unknown): unknown[] {
  return isSeq(node) ? node.items.slice(0, MOST_ITEMS).map((item) => yaml.get(item)) : yaml.oneOrMany(node);
}
