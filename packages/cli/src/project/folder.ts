import { lstatSync, readdirSync } from 'node:fs';
import { decodeUtf8, encode } from '../io/encoding.js';

export interface FolderEntry {
  name: string;
  isDirectory(): boolean;
  isFile(): boolean;
}

/** The entries of a folder, in order. A name that is not UTF-8 has stray bytes. */
export function readFolder(folder: string): FolderEntry[] {
  const entries = readdirSync(encode(folder), { withFileTypes: true });
  const exact = entries.some(({ name }) => name.includes('\ufffd')) ? readAsBytes(folder) : entries;
  return exact.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Bun ignores `withFileTypes` when the names are asked for as bytes, and its `path.join` loses a stray byte. */
function readAsBytes(folder: string): FolderEntry[] {
  return readdirSync(encode(folder), 'buffer')
    .map(decodeUtf8)
    .map((name) => Object.assign(lstatSync(encode(`${folder}/${name}`)), { name }));
}
