import type { LintOptions } from '@quahog/lint';
import { dirname } from 'node:path';
import { NO_CONFIG, readNearestConfig } from '../project/config.js';
import { Disk } from '../project/disk.js';
import { knownPartOf, ruleSetOf } from './rule-set.js';

/** The rules and patterns that the nearest config sets for a file, or `undefined` if it ignores the file. */
export function configuredRulesOf(path: string): Pick<LintOptions, 'rules' | 'patterns'> | undefined {
  const config = readNearestConfig(dirname(path), new Disk()) ?? NO_CONFIG;
  if (config.ignores(path)) return undefined;
  const ruleSet = ruleSetOf(config, {});
  return { patterns: ruleSet.own.patterns, rules: knownPartOf(config.settingsFor(path).rules ?? {}, ruleSet) };
}
