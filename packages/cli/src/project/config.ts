import type { LintShell } from '@quahog/hosts';
import { expectRuleSettings, type RuleSettings } from '@quahog/lint';
import { existsSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { badUsage, EXIT_BAD_USAGE, Failure } from '../failure.js';
import { readFile } from '../io/input.js';
import { foldersUpFrom } from './files.js';
import { patternsIn, type Patterns } from './path-patterns.js';

interface FileSettings {
  rules?: RuleSettings;
  shell?: LintShell;
}

export interface Config {
  ignores: Patterns;
  settingsFor(path: string): FileSettings;
}

const CONFIG_NAME = 'quahog.config.json';

export async function loadConfig(named: string | undefined): Promise<Config> {
  const candidates = foldersUpFrom('.').map((folder) => relative('', join(folder, CONFIG_NAME)));
  const path = named ?? candidates.find((candidate) => existsSync(candidate));
  if (path === undefined) return configOf({}, '.');
  try {
    return configOf(JSON.parse((await readFile(path)).text), dirname(path));
  } catch (error) {
    const { message } = error as Error;
    throw new Failure(error instanceof Failure ? message : `${path}: ${message}`, {
      exitCode: EXIT_BAD_USAGE,
      code: 'bad-config',
    });
  }
}

export function rulesOfFlags(flags: readonly string[]): RuleSettings {
  const rules = Object.fromEntries(flags.map((flag) => [flag.replace(/=.*/s, ''), flag.replace(/^[^=]*=?/, '')]));
  try {
    expectRuleSettings(rules);
    return rules;
  } catch (error) {
    throw badUsage(`--rule: ${(error as Error).message}`);
  }
}

function configOf(json: unknown, folder: string): Config {
  const { rules = {}, ignore = [], overrides = [] } = fieldsOf(json, 'the config', ['rules', 'ignore', 'overrides']);
  expectRuleSettings(rules);
  if (!Array.isArray(overrides)) throw new TypeError('overrides must be a list');
  const layers = overrides.map((override: unknown) => overrideOf(override, folder));
  return {
    ignores: patternsIn(folder, textsOf(ignore, 'ignore')),
    settingsFor: (path) =>
      layers
        .filter(({ files }) => files(path))
        .reduce<FileSettings>(
          (below, layer) => ({ shell: layer.shell ?? below.shell, rules: { ...below.rules, ...layer.rules } }),
          { rules },
        ),
  };
}

function overrideOf(json: unknown, folder: string): FileSettings & { files: Patterns } {
  const { files, rules = {}, shell } = fieldsOf(json, 'an override', ['files', 'rules', 'shell']);
  expectRuleSettings(rules);
  if (shell !== undefined && shell !== 'sh' && shell !== 'bash') throw new TypeError('shell must be sh or bash');
  return { files: patternsIn(folder, textsOf(files, 'files')), rules, shell };
}

/** A misspelt key would be a setting that silently does nothing, so it is refused. */
function fieldsOf(json: unknown, what: string, keys: readonly string[]): Record<string, unknown> {
  if (typeof json !== 'object' || json === null || Array.isArray(json))
    throw new TypeError(`${what} must be an object`);
  const stray = Object.keys(json).find((key) => !keys.includes(key));
  if (stray !== undefined) throw new TypeError(`${what} has no key ${JSON.stringify(stray)}, only ${keys.join(', ')}`);
  return { ...json };
}

function textsOf(json: unknown, what: string): string[] {
  if (Array.isArray(json) && json.every((item) => typeof item === 'string')) return json;
  throw new TypeError(`${what} must be a list of patterns`);
}
