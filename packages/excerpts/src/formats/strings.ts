import { asLimitError } from '@quahog/lexer';
import { fileExcerpt, type Excerpt } from '../text/excerpt.js';
import type { DataFile } from './data-file.js';
import { JsonFile } from './json.js';
import { YamlFile } from './yaml/document.js';

export type DataFormat = 'json' | 'yaml';

export interface StringValue {
  /** The keys and indexes that lead to it from the top of its document. */
  path: readonly (string | number)[];
  /** Any text can be written into it. All the edits to one value go into one call of `write`. */
  excerpt: Excerpt;
}

export function formatOf(path: string): DataFormat | undefined {
  return /\.jsonc?$/i.test(path) ? 'json' : /\.ya?ml$/i.test(path) ? 'yaml' : undefined;
}

/** By the file's extension, or else by how its text starts. */
export function guessFormat(path: string, text: string): DataFormat {
  return formatOf(path) ?? (/^\s*[{[]/.test(text) ? 'json' : 'yaml');
}

/** JSON may have comments and trailing commas here. */
export function openData(file: Excerpt, format: DataFormat): DataFile {
  return format === 'json' ? new JsonFile(file, 'jsonc') : new YamlFile(file);
}

/** The string values of a file, in order and without its keys. What aliases share is listed once. */
export function stringsIn(text: string, format: DataFormat): StringValue[] {
  const strings: StringValue[] = [];
  function visit(data: DataFile, node: unknown, path: readonly (string | number)[]): void {
    if (!data.claim(node)) return;
    const excerpt = data.isString(node) ? data.excerpt(node) : undefined;
    if (excerpt) strings.push({ path, excerpt });
    for (const [key, child] of [...data.entries(node), ...data.items(node).entries()])
      visit(data, child, [...path, key]);
  }
  try {
    const data = openData(fileExcerpt(text), format);
    for (const root of data.roots) visit(data, root, []);
  } catch (error) {
    throw asLimitError(error);
  }
  return strings;
}
