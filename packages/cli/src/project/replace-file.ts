import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure, reasonOf } from '../failure.js';
import { decodeUtf8, encode } from '../io/encoding.js';

/** Replaces a file in one step, so that a crash or a full disk leaves the old one whole. A link keeps pointing at it. */
export function replaceFile(path: string, before: Buffer, after: Buffer): void {
  let temporary: Buffer | undefined;
  try {
    const real = fs.realpathSync.native(encode(path), 'buffer');
    const stats = fs.statSync(real);
    if (!stats.isFile()) throw new Error('it is not a regular file');
    // A rename would go through even though the file is read-only.
    fs.accessSync(real, fs.constants.W_OK);
    temporary = encode(join(dirname(decodeUtf8(real)), `.quahog-${randomUUID()}`));
    writeLike(temporary, after, stats);
    if (!fs.readFileSync(real).equals(before)) throw new Error('it changed while it was being fixed');
    fs.renameSync(temporary, real);
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    throw new Failure(`cannot write ${path}: ${reasonOf(error)}`, { code: 'unwritable' });
  }
}

function writeLike(path: Buffer, bytes: Buffer, { mode, uid, gid }: fs.Stats): void {
  const descriptor = fs.openSync(path, 'wx', 0o600);
  try {
    fs.writeFileSync(descriptor, bytes);
    // Only root may give a file away, and a container that runs as root would otherwise take over the user's files.
    if (process.getuid?.() === 0 && uid !== 0) fs.fchownSync(descriptor, uid, gid);
    fs.fchmodSync(descriptor, mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
