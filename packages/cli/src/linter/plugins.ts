import { rulesOf, type CustomRule } from '@quahog/lint';
import { existsSync } from 'node:fs';
import { EXIT_BAD_USAGE, Failure } from '../failure.js';
import { importFile } from '../io/import-file.js';

export type CustomRules = Readonly<Record<string, CustomRule>>;

/** Runs each file, which exports `{ rules }`. Only a flag leads here: a config file never loads code. */
export async function loadPlugins(paths: readonly string[] = []): Promise<CustomRules> {
  let all: CustomRules = {};
  for (const path of new Set(paths)) {
    try {
      const rules = await rulesExportedBy(path);
      const taken = Object.keys(rules).find((name) => Object.hasOwn(all, name));
      if (taken) throw new Error(`another plugin has a rule named ${taken}`);
      all = { ...all, ...rules };
    } catch (error) {
      const message = `cannot load the plugin ${path}: ${error instanceof Error ? error.message : String(error)}`;
      throw new Failure(message, { code: 'bad-plugin', exitCode: EXIT_BAD_USAGE });
    }
  }
  return all;
}

async function rulesExportedBy(path: string): Promise<CustomRules> {
  if (!existsSync(path)) throw new Error('there is no such file');
  const exported: { default?: { rules?: CustomRules }; rules?: CustomRules } = await importFile(path);
  const customRules = exported.default?.rules ?? exported.rules;
  if (!customRules) throw new Error('it must export { rules: { name: rule } }');
  rulesOf({ customRules });
  return customRules;
}
