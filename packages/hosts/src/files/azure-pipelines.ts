import { mentions, YamlFile } from '@quahog/excerpts';
import type { Snippet } from '../snippets/snippet.js';
import { settingsAt, Variables } from './ci/azure-variables.js';
import type { Host } from './host.js';

type System = 'windows' | 'other' | 'either';

export const azurePipelines: Host = {
  paths: /(?:^|[/.])(?:azure-pipelines(?:[._-][^/]*|\/.+)?|vsts-ci)\.ya?ml$/,
  read(file) {
    const yaml = new YamlFile(file);
    const systemOf = systemFinder(yaml);
    const variables = new Variables(yaml, file.text);
    return yaml.roots.flatMap((root) =>
      stepsIn(yaml, root, [], false).flatMap((scopes): Snippet[] => {
        const { script, isBash } = scriptOf(yaml, scopes[0]);
        // A `script` step goes to cmd on Windows, and to Bash elsewhere. Neither is told to stop at an error.
        const system = isBash ? 'other' : systemOf(scopes);
        const excerpt = system === 'windows' ? undefined : yaml.take(script);
        if (!excerpt) return [];
        const shell = { runner: 'bash', mayBeForeign: system === 'either' } as const;
        const holes = variables.holesIn(excerpt.text, scopes);
        return [{ excerpt, holes, shell, start: { valuesOf: variables.environmentOf(scopes) } }];
      }),
    );
  },
};

/**
 * Each step with the maps around it, innermost first. Steps stand under a key such as `steps` or `preSteps` at any
 * depth, and keys such as `${{ if … }}` may come between.
 */
function stepsIn(yaml: YamlFile, node: unknown, outer: readonly unknown[], isInSteps: boolean): unknown[][] {
  if (!yaml.claim(node, `steps ${isInSteps}`)) return [];
  const scopes = yaml.isList(node) ? outer : [node, ...outer];
  if (isInSteps && scriptOf(yaml, node).script !== undefined) return [[...scopes]];
  return yaml.following(node, () => [
    ...yaml.items(node).flatMap((item) => stepsIn(yaml, item, scopes, isInSteps)),
    ...yaml
      .entries(node)
      .flatMap(([key, value]) => stepsIn(yaml, value, scopes, key.startsWith('${{') ? isInSteps : /steps$/i.test(key))),
  ]);
}

function scriptOf(yaml: YamlFile, step: unknown): { script: unknown; isBash: boolean } {
  // Azure ignores case in the names of tasks and inputs, and in a choice such as `scriptType`.
  const input = (name: string) =>
    yaml.entries(yaml.get(step, 'inputs')).find(([key]) => key.toLowerCase() === name)?.[1];
  const task = yaml.text(yaml.get(step, 'task'))?.replace(/@.*/, '').toLowerCase();
  if (task === 'bash' || task === 'cmdline') return { script: input('script'), isBash: task === 'bash' };
  if (task === 'azurecli') {
    // Version 1 has no type, and picks its shell as a `script` step does.
    const type = yaml.text(input('scripttype'))?.toLowerCase();
    return { script: (type ?? 'bash') === 'bash' ? input('inlinescript') : undefined, isBash: type === 'bash' };
  }
  const bash = yaml.get(step, 'bash');
  return { script: bash ?? yaml.get(step, 'script'), isBash: bash !== undefined };
}

/** Makes a function that tells where a step runs, by its condition, its pool and the matrix that picks the pool. */
function systemFinder(yaml: YamlFile): (scopes: readonly unknown[]) => System {
  const namesWindows = mentions(yaml, /windows|\bwin(?:\d|\b)|\bvs20/i);
  const namesOther = mentions(yaml, /ubuntu|linux|mac-?os/i);
  const isComputed = mentions(yaml, /\$[({[]/);
  const known = new Map<unknown, Record<string, unknown[]>>();
  const at = (scope: unknown, key: string) => {
    const settings = known.get(scope) ?? {};
    known.set(scope, settings);
    return (settings[key] ??= settingsAt(yaml, scope, key));
  };
  return (scopes) => {
    // Steps that are passed to a template run wherever that puts them.
    const passed = scopes.findIndex((scope) => yaml.get(scope, 'template') !== undefined);
    const seen = passed < 0 ? scopes : scopes.slice(0, passed);
    const nearest = (key: string) => seen.map((scope) => at(scope, key)).find((nodes) => nodes.length > 0);
    const condition = yaml.text(yaml.get(scopes[0], 'condition')) ?? '';
    const [, test, name] = /\b(eq|ne)\([^()]*agent\.os[^()]*'(\w+)'\s*\)/i.exec(condition) ?? [];
    if (name && !/\b(?:or|not)\(/.test(condition)) {
      if (/windows/i.test(name)) return test === 'eq' ? 'windows' : 'other';
      if (test === 'eq') return 'other';
    }
    const pool = nearest('pool');
    // With no pool, a pipeline runs on Ubuntu. A template, which has no trigger, runs where its caller does.
    if (pool === undefined) return nearest('trigger') === undefined ? 'either' : 'other';
    const machines = pool.some(isComputed) ? (nearest('strategy') ?? []) : pool;
    if (machines.some(namesWindows) === machines.some(namesOther)) return 'either';
    return machines.some(namesWindows) ? 'windows' : 'other';
  };
}
