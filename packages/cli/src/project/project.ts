import { dirname } from 'node:path';
import { CONFIG_NAME, NO_CONFIG, readConfig, readFoundConfig, type Config } from './config.js';
import { Disk, remembered } from './disk.js';
import type { ProjectFlags } from './flags.js';

/** The settings of one run: its flags, the config of each file, and what else it has read from disk. */
export class Project {
  /** The configs that have been read so far. */
  readonly configs: Config[] = [];
  /** The one that `--config` names, or else that of the current folder. It also serves a file that has no other. */
  readonly main: Config;

  private readonly configAt = remembered((path) => this.add(readFoundConfig(path, this.disk)));

  private readonly nearestConfig = remembered((folder) => {
    const path = this.disk.nearest(CONFIG_NAME, folder);
    return path === undefined ? undefined : this.configAt(path);
  });

  constructor(
    readonly flags: ProjectFlags,
    readonly disk = new Disk(),
  ) {
    const named = flags.config === undefined ? undefined : this.add(readConfig(flags.config));
    this.main = named ?? this.nearestConfig('.') ?? this.add(NO_CONFIG);
  }

  /** The nearest config counts alone: it takes nothing from those above it. */
  configOf(path: string): Config {
    return (this.flags.config === undefined && this.nearestConfig(dirname(path))) || this.main;
  }

  /** The main config is asked first, so that it can leave out a folder that has a config of its own. */
  ignores(path: string, isFolder = false): boolean {
    if (this.main.ignores(path, isFolder)) return true;
    const config = this.configOf(path);
    return config !== this.main && config.ignores(path, isFolder) === true;
  }

  private add(config: Config): Config {
    this.configs.push(config);
    return config;
  }
}
