// Git's index is read here, not with `git ls-files`, because a repository's Git config can name programs to run.
// The format is in gitformat-index(5).
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { decodeUtf8, encode } from '../io/encoding.js';
import { isRegularFile } from './disk.js';

const HEADER_BYTES = 12;
/** An entry starts with ten numbers from stat(2). */
const STAT_BYTES = 40;
const HAS_MORE_FLAGS = 0x4000;
/** No system opens a longer one, and names that only grow would fill the memory. */
const LONGEST_PATH = 4096;

/** The files that Git tracks, and the folders that hold them, from `root`. Empty if the index cannot be read. */
export function trackedPathsOf(root: string): ReadonlySet<string> {
  const paths = new Set<string>();
  for (const file of trackedFilesOf(root)) {
    for (let path = file; path && !paths.has(path); path = path.slice(0, Math.max(0, path.lastIndexOf('/')))) {
      paths.add(path);
    }
  }
  return paths;
}

function trackedFilesOf(root: string): string[] {
  try {
    // In a linked work tree or a submodule, .git is a file that points to the folder.
    const folder = resolve(root, /^gitdir: (.*)/.exec(textOf(join(root, '.git')))?.[1] ?? '.git');
    const shared = resolve(folder, textOf(join(folder, 'commondir')).trim());
    const hashBytes = /^\s*objectformat\s*=\s*sha256/im.test(textOf(join(shared, 'config'))) ? 32 : 20;
    const { names, base } = parseIndex(bytesOf(join(folder, 'index')), hashBytes);
    return base ? [...names, ...parseIndex(bytesOf(join(folder, `sharedindex.${base}`)), hashBytes).names] : names;
  } catch {
    return [];
  }
}

/** A split index holds only the latest changes. `base` is the hash of the index with the rest. */
function parseIndex(bytes: Buffer, hashBytes: number): { names: string[]; base?: string } {
  const version = bytes.toString('latin1', 0, 4) === 'DIRC' ? bytes.readUInt32BE(4) : 0;
  if (version < 2 || version > 4) return { names: [] };
  const names: string[] = [];
  let name: Buffer = Buffer.alloc(0);
  let at = HEADER_BYTES;
  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const start = at;
    at += STAT_BYTES + hashBytes;
    at += bytes.readUInt16BE(at) & HAS_MORE_FLAGS ? 4 : 2;
    // Version 4 says how much to take off the last name, and gives only what to add.
    const dropped = version === 4 ? varintAt(bytes, at) : { value: name.length, end: at };
    const end = bytes.indexOf(0, dropped.end);
    if (end < 0) break;
    const added = bytes.subarray(dropped.end, end);
    name = dropped.value < name.length ? Buffer.concat([name.subarray(0, name.length - dropped.value), added]) : added;
    if (name.length > LONGEST_PATH) break;
    names.push(decodeUtf8(name));
    // The earlier versions pad an entry to a multiple of 8 bytes.
    at = version === 4 ? end + 1 : start + 8 * Math.ceil((end + 1 - start) / 8);
  }
  for (; at + 8 + hashBytes < bytes.length; at += 8 + bytes.readUInt32BE(at + 4)) {
    if (bytes.toString('latin1', at, at + 4) === 'link') {
      return { names, base: bytes.toString('hex', at + 8, at + 8 + hashBytes) };
    }
  }
  return { names };
}

/** Seven bits a byte, high ones first. Each byte that follows another adds one, so no number has two spellings. */
function varintAt(bytes: Buffer, start: number): { value: number; end: number } {
  for (let at = start, value = -1; ;) {
    const byte = bytes.readUInt8(at++);
    value = (value + 1) * 0x80 + (byte & 0x7f);
    if (byte < 0x80) return { value, end: at };
  }
}

function bytesOf(path: string): Buffer {
  return isRegularFile(path) ? readFileSync(encode(path)) : Buffer.alloc(0);
}

function textOf(path: string): string {
  return decodeUtf8(bytesOf(path));
}
