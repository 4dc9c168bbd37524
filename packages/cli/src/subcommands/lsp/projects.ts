import { existsSync, watchFile } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Failure } from '../../failure.js';
import { Baseline, BASELINE_NAME, baselinePathFor, readBaseline } from '../../linter/baseline.js';
import type { CustomRules } from '../../linter/plugins.js';
import { expectKnownRules, ruleSetOf, type RuleSet } from '../../linter/rule-set.js';
import { CONFIG_NAME, loadConfig, NO_CONFIG, type Config } from '../../project/config.js';
import { foldersUpFrom } from '../../project/files.js';
import { positionOf } from '../../report.js';
import type { LspFlags } from './register.js';

/** The settings that hold in one folder. */
export interface Project {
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

export function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? fileURLToPath(uri) : undefined;
}

/** Loads the settings for each document, and forgets them when one of their files changes. */
export class Projects {
  private readonly byFolder = new Map<string, Promise<Project>>();
  private readonly watched = new Set<string>();
  private readonly toldProblems = new Set<string>();

  constructor(
    private readonly flags: LspFlags,
    private readonly customRules: CustomRules,
    private readonly listeners: Listeners,
  ) {}

  of(uri: string): Promise<Project> {
    const folder = dirname(pathOf(uri) ?? '.');
    const project = this.byFolder.get(folder) ?? this.load(folder);
    this.byFolder.set(folder, project);
    return project;
  }

  private async load(folder: string): Promise<Project> {
    for (const above of foldersUpFrom(folder)) {
      this.watch(this.flags.config ?? join(above, CONFIG_NAME));
      this.watch(join(above, BASELINE_NAME));
    }
    const config = (await this.attempt(() => loadConfig(this.flags.config, folder))) ?? NO_CONFIG;
    const ruleSet =
      (await this.attempt(() => ruleSetOf(config, this.customRules))) ?? ruleSetOf(NO_CONFIG, this.customRules);
    await this.attempt(() => expectKnownRules(config, ruleSet));
    const path = baselinePathFor(folder);
    const baseline = existsSync(path) ? await this.attempt(() => readBaseline(path)) : undefined;
    return { config, ruleSet, baseline: baseline ?? new Baseline(path) };
  }

  private watch(path: string): void {
    if (this.watched.has(path)) return;
    this.watched.add(path);
    watchFile(path, POLLING, (now, before) => {
      // Node also calls once for a file that is absent from the start.
      if (now.ino === 0 && before.ino === 0) return;
      this.byFolder.clear();
      this.toldProblems.clear();
      this.listeners.onChange();
    });
  }

  /** Broken settings are told once, and the server goes on without them. */
  private async attempt<Result>(work: () => Result): Promise<Awaited<Result> | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const { place, hint } = error.details;
      const message = `quahog: ${place ? `${positionOf(place)}: ` : ''}${error.message}${hint ? `. ${hint}` : ''}`;
      if (!this.toldProblems.has(message)) this.listeners.onProblem(message);
      this.toldProblems.add(message);
      return undefined;
    }
  }
}
