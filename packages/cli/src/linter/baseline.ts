import type { Diagnostic } from '@quahog/lint';
import { dirname, join, resolve } from 'node:path';
import { CONFIG_NAME } from '../project/config.js';
import type { Disk } from '../project/disk.js';
import { pathFrom } from '../project/files.js';
import { JsonValue } from '../project/json-value.js';
import { fingerprintOf, identityOf, type Fingerprint } from './fingerprints.js';

export const BASELINE_NAME = 'quahog-baseline.json';

/** Every later release must read this version, and match its entries as `identityOf` does today. */
export const BASELINE_VERSION = 1;

/** The baseline of a large repository may well pass the limit on one of its files. */
const MOST_CHARACTERS = 2 ** 27;

export interface Entry extends Fingerprint {
  /** From the baseline's folder, with forward slashes. */
  file: string;
  count: number;
}

export interface Sifted<Found> {
  fresh: Found[];
  /** How many findings the baseline hid. */
  known: number;
}

/** The findings that a project has accepted for now. */
export class Baseline {
  private readonly byFile = new Map<string, Entry[]>();

  constructor(
    readonly path: string,
    readonly entries: readonly Entry[] = [],
  ) {
    for (const entry of entries) {
      if (!this.byFile.has(entry.file)) this.byFile.set(entry.file, []);
      this.byFile.get(entry.file)?.push(entry);
    }
  }

  /** What the baseline calls a file. */
  nameOf(path: string): string {
    return pathFrom(dirname(resolve(this.path)), path);
  }

  /** Takes the known findings out of those in one file. */
  sift<Found extends Diagnostic>(path: string, text: string, findings: Found[]): Sifted<Found> {
    const allowed = new Map<string, number>();
    for (const entry of this.byFile.get(this.nameOf(path)) ?? []) {
      allowed.set(identityOf(entry), (allowed.get(identityOf(entry)) ?? 0) + entry.count);
    }
    if (allowed.size === 0) return { fresh: findings, known: 0 };
    const fresh = findings.filter((finding) => {
      const identity = identityOf(fingerprintOf(finding, text));
      const left = allowed.get(identity) ?? 0;
      allowed.set(identity, left - 1);
      return left <= 0;
    });
    return { fresh, known: findings.length - fresh.length };
  }
}

/** The nearest baseline from `folder` up, or else where a new one belongs: in the root of the project. */
export function baselinePathFor(folder: string, disk: Disk): string {
  const config = disk.nearest(CONFIG_NAME, folder);
  const root = disk.repositoryRootOf(folder) ?? (config ? dirname(config) : folder);
  return pathFrom('', disk.nearest(BASELINE_NAME, folder) ?? join(root, BASELINE_NAME));
}

export function readFoundBaseline(path: string, disk: Disk): Baseline {
  disk.expectInside(path, 'bad-baseline', '--baseline');
  return readBaseline(path);
}

export function readBaseline(path: string): Baseline {
  const json = JsonValue.read(path, 'the baseline', 'bad-baseline', MOST_CHARACTERS);
  const version = json.record((value) => value).version;
  if (version && version.count() > BASELINE_VERSION) {
    throw version.failure('this baseline is from a later release', 'Upgrade Quahog to read it.');
  }
  return new Baseline(path, json.fields(['version', 'findings']).findings.items().map(entryOf));
}

function entryOf(json: JsonValue): Entry {
  const { file, rule, text, context, count } = json.fields(['file', 'rule', 'text', 'context', 'count']);
  return { file: file.text(), rule: rule.text(), text: text.text(), context: context.text(), count: count.count() };
}
