import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Failure, reasonOf } from '../failure.js';
import { decodeUtf8, encode } from '../io/encoding.js';
import { warn, writeOutput } from '../io/output.js';
import { progress } from '../io/progress.js';
import { visible } from '../io/visible.js';
import type { ProjectFile } from './open-file.js';

const STOPPING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Saves a file's new text in its own encoding. That of standard input goes to standard output. */
export function saveFile(file: ProjectFile, output: string, encoding = file.encoding): void {
  const [before, after] = [encode(file.text, file.encoding), encode(output, encoding)];
  if (file.isStandardInput) writeOutput(after);
  else if (!after.equals(before)) replaceFile(file.path, before, after);
}

/**
 * Writes a file in one step, so that a crash or a full disk leaves the old one whole. A symbolic link keeps pointing at
 * it. `before` is what the file must still hold, or `undefined` for a new file.
 */
export function replaceFile(path: string, before: Buffer | undefined, after: Buffer): void {
  deferSignals();
  let temporary: Buffer | undefined;
  try {
    const real = before ? fs.realpathSync.native(encode(path), 'buffer') : encode(path);
    const stats = before && writableStatsOf(real);
    temporary = encode(join(dirname(decodeUtf8(real)), `.quahog-${crypto.randomUUID()}`));
    writeLike(temporary, after, stats);
    if (before && !fs.readFileSync(real).equals(before)) throw new Error('it changed after it was read');
    fs.renameSync(temporary, real);
    if (stats && stats.nlink > 1) warn(`${visible(path)} had other hard links, which keep the old text`);
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    throw new Failure(`cannot write ${path}: ${reasonOf(error)}`, { code: 'unwritable' });
  }
}

/** Node calls a listener only between synchronous steps. With one in place, Ctrl-C cannot cut a write short. */
function deferSignals(): void {
  for (const signal of STOPPING_SIGNALS) {
    if (process.listenerCount(signal) === 0) process.once(signal, stop);
  }
}

/** Lets a signal that was put off end the run. The event loop polls for it between two of its turns. */
export async function heedSignals(): Promise<void> {
  if (!process.listeners('SIGINT').includes(stop)) return;
  await setImmediate();
  await setImmediate();
}

function stop(signal: NodeJS.Signals): void {
  progress.clear();
  process.kill(process.pid, signal);
}

function writableStatsOf(path: Buffer): fs.Stats {
  const stats = fs.statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  // A rename would go through even though the file is read-only.
  fs.accessSync(path, fs.constants.W_OK);
  return stats;
}

function writeLike(path: Buffer, bytes: Buffer, model: fs.Stats | undefined): void {
  const descriptor = fs.openSync(path, 'wx', model ? 0o600 : 0o666);
  try {
    fs.writeFileSync(descriptor, bytes);
    // Only root may give a file away, and a container that runs as root would otherwise take over the user's files.
    if (model && process.getuid?.() === 0 && model.uid !== 0) fs.fchownSync(descriptor, model.uid, model.gid);
    if (model) fs.fchmodSync(descriptor, model.mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}
