import type { CommandKeys, LintShell } from '@quahog/hosts';
import type { RuleSettings } from '@quahog/lint';
import { dirname, resolve } from 'node:path';
import type { Disk } from './disk.js';
import { pathFrom } from './files.js';
import { JsonValue } from './json-value.js';
import { patternsIn, type Patterns } from './path-patterns.js';

export const CONFIG_NAME = 'quahog.config.json';

const SEVERITIES = ['off', 'warning', 'error'] as const;

/** What the config says about one file. */
export interface FileSettings {
  rules?: RuleSettings;
  shell?: LintShell;
  keys?: CommandKeys;
}

export interface Config {
  ignores: Patterns;
  settingsFor(path: string): FileSettings;
  /** Only the linter knows which rules there are and what a pattern is, so these are left for it to check. */
  ruleNames: JsonValue[];
  patterns?: JsonValue;
}

type Layer = FileSettings & { files: Patterns };

export const NO_CONFIG: Config = { ignores: () => undefined, settingsFor: () => ({}), ruleNames: [] };

export function readConfig(path: string): Config {
  return configOf(JsonValue.read(path, 'the config', 'bad-config'), resolve(dirname(path)));
}

export function readNearestConfig(folder: string, disk: Disk): Config | undefined {
  const found = disk.nearest(CONFIG_NAME, folder);
  return found === undefined ? undefined : readFoundConfig(found, disk);
}

export function readFoundConfig(found: string, disk: Disk): Config {
  const path = pathFrom('', found);
  disk.expectInside(path, 'bad-config', '--config');
  return readConfig(path);
}

function configOf(json: JsonValue, folder: string): Config {
  const fields = json.fields([], ['$schema', 'rules', 'ignore', 'overrides', 'commands', 'patterns']);
  const ruleNames: JsonValue[] = [];
  const pathsOf = (list?: JsonValue) => patternsIn(folder, list?.items().map((item) => item.text()) ?? []);
  const rulesOf = (rules?: JsonValue) =>
    rules?.record((severity, name) => {
      ruleNames.push(name);
      return severity.oneOf(SEVERITIES);
    });

  const base: FileSettings = { rules: rulesOf(fields.rules) };
  const overrides = (fields.overrides?.items() ?? []).map((item): Layer => {
    const { files, rules, shell } = item.fields(['files'], ['rules', 'shell']);
    return { files: pathsOf(files), rules: rulesOf(rules), shell: shell?.oneOf(['sh', 'bash']) };
  });
  const commands = (fields.commands?.items() ?? []).map((item): Layer => {
    const { files, keys } = item.fields(['files', 'keys']);
    return { files: pathsOf(files), keys: keys.record((runner) => runner.oneOf(['sh', 'bash', 'split'])) };
  });
  const layers = [...overrides, ...commands];
  return {
    ignores: pathsOf(fields.ignore),
    settingsFor: (path) => layers.filter(({ files }) => files(path)).reduce(overlay, base),
    ruleNames,
    patterns: fields.patterns,
  };
}

function overlay(below: FileSettings, above: FileSettings): FileSettings {
  return {
    rules: { ...below.rules, ...above.rules },
    shell: above.shell ?? below.shell,
    keys: above.keys ? { ...below.keys, ...above.keys } : below.keys,
  };
}
