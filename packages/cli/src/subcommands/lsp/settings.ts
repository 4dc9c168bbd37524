import { unwatchFile, watchFile } from 'node:fs';
import { dirname } from 'node:path';
import { describeWithPlace, Failure } from '../../failure.js';
import { Baseline, baselinePathFor, readFoundBaseline } from '../../linter/baseline.js';
import type { CustomRules } from '../../linter/plugins.js';
import { expectKnownRules, ruleSetOf, type RuleSet } from '../../linter/rule-set.js';
import { NO_CONFIG, readConfig, readNearestConfig, type Config } from '../../project/config.js';
import { Disk } from '../../project/disk.js';
import type { LspFlags } from './register.js';

/** What holds for the documents of one folder. */
export interface Settings {
  flags: LspFlags;
  disk: Disk;
  config: Config;
  ruleSet: RuleSet;
  baseline: Baseline;
}

interface Listeners {
  onChange(): void;
  onProblem(message: string): void;
}

/** Polling works with every editor, and also sees a file that is created later or replaced by a rename. */
const POLLING = { interval: 500, persistent: false };

/** Loads the settings for each document, and forgets them when any file changes that was looked at for one. */
export class SettingsStore {
  private readonly byFolder = new Map<string, Settings>();
  private readonly watched = new Set<string>();
  private readonly toldProblems = new Set<string>();
  private disk = new Disk((path) => this.watch(path));

  constructor(
    private readonly flags: LspFlags,
    private readonly customRules: CustomRules,
    private readonly listeners: Listeners,
  ) {}

  /** A document with no path takes those of the current folder. */
  of(path = '.'): Settings {
    const folder = dirname(path);
    const settings = this.byFolder.get(folder) ?? this.load(folder);
    this.byFolder.set(folder, settings);
    return settings;
  }

  /** Stops watching, until a document asks for settings again. */
  release(): void {
    for (const path of this.watched) unwatchFile(path);
    this.watched.clear();
    this.forget();
  }

  forget(): void {
    this.byFolder.clear();
    this.disk = new Disk((path) => this.watch(path));
  }

  private load(folder: string): Settings {
    const { flags, disk, customRules } = this;
    const config = this.attempt(() => this.configOf(folder)) ?? NO_CONFIG;
    const ruleSet = this.attempt(() => ruleSetOf(config, customRules)) ?? ruleSetOf(NO_CONFIG, customRules);
    this.attempt(() => expectKnownRules(config, ruleSet));
    const path = baselinePathFor(folder, disk);
    const baseline = disk.has(path) ? this.attempt(() => readFoundBaseline(path, disk)) : undefined;
    return { flags, disk, config, ruleSet, baseline: baseline ?? new Baseline(path) };
  }

  private configOf(folder: string): Config | undefined {
    if (this.flags.config === undefined) return readNearestConfig(folder, this.disk);
    this.watch(this.flags.config);
    return readConfig(this.flags.config);
  }

  private watch(path: string): void {
    if (this.watched.has(path)) return;
    this.watched.add(path);
    watchFile(path, POLLING, (now, before) => {
      // Node also calls once for a file that is absent from the start.
      if (now.ino === 0 && before.ino === 0) return;
      this.forget();
      this.toldProblems.clear();
      this.listeners.onChange();
    });
  }

  /** Broken settings are told once, and the server goes on without them. */
  private attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const message = `quahog: ${describeWithPlace(error)}`;
      if (!this.toldProblems.has(message)) this.listeners.onProblem(message);
      this.toldProblems.add(message);
      return undefined;
    }
  }
}
