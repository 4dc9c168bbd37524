import { escaping, YamlFile, type Excerpt } from '@quahog/excerpts';
import { HOLE } from '@quahog/semantic';
import { amend, type LintShell, type Snippet } from '../snippets/snippet.js';
import { environmentOf } from '../snippets/variables.js';
import { argumentSnippets, launcherAfter } from './docker/arguments.js';
import { runningOn, systemOf } from './docker/images.js';
import type { Host } from './host.js';
import { withoutTemplate, type Template } from './keyed/keyed-host.js';
import { ANY, DEEP, matchesOf } from './keyed/paths.js';

/** A shell as an item of a list. */
const STARTS_SHELL = /(?:[[,]\s*|-[ \t]+)["']?(?:[\w/]{0,20}\/)?(?:ba|da|a)?sh["']?[ \t]*[,\]\r\n#]/;

const PROBES = ['livenessProbe', 'readinessProbe', 'startupProbe'];
const HOOKS = ['postStart', 'preStop'];

/** The containers of a manifest, where they give a script to a shell. */
export const kubernetes: Host = {
  signs: [/^apiVersion:/m, /^kind:/m, /ontainers:/, STARTS_SHELL],
  read(file, assumed) {
    const yaml = new YamlFile(file);
    return matchesOf(yaml, [DEEP, /^(?:c|initC|ephemeralC)ontainers$/, ANY]).flatMap(({ node }) =>
      readContainer(yaml, node, assumed),
    );
  },
};

function readContainer(yaml: YamlFile, container: unknown, assumed: LintShell | undefined): Snippet[] {
  const environment = yaml.get(container, 'env');
  const variables = new Map(
    yaml.items(environment).map((item) => [yaml.text(yaml.get(item, 'name')), yaml.text(yaml.get(item, 'value'))]),
  );
  const listAt = (template: Template | undefined, ...path: string[]): Excerpt[] => {
    const list = yaml.get(container, ...path);
    const items = yaml.claim(list) ? yaml.items(list) : [];
    const excerpts = items.flatMap((item) => yaml.take(item) ?? []);
    return excerpts.length === items.length ? excerpts.map((excerpt) => withoutTemplate(excerpt, template)) : [];
  };

  const command = yaml.items(yaml.get(container, 'command')).map((item) => yaml.text(item) ?? '');
  const references = referencesTo([...variables.keys()]);
  const snippets = [
    ...scriptsIn(listAt(references, 'command')),
    ...scriptsIn(listAt(references, 'args'), command),
    ...PROBES.flatMap((probe) => scriptsIn(listAt(references, probe, 'exec', 'command'))),
    ...HOOKS.flatMap((hook) => scriptsIn(listAt(undefined, 'lifecycle', hook, 'exec', 'command'))),
  ];
  const system = systemOf(yaml.text(yaml.get(container, 'image')), assumed);
  const valuesOf = environmentOf((name) => (variables.has(name) ? [variables.get(name) ?? HOLE] : []));
  return snippets.map((snippet) => amend(runningOn(system, snippet), { start: { valuesOf } }));
}

/**
 * The kubelet fills in `$(NAME)` if the container has such a variable, which may come from a ConfigMap. So a name in
 * capitals counts as one, beside those that are `declared`, and any other as a program.
 */
function referencesTo(declared: readonly (string | undefined)[]): Template {
  const names = [String.raw`[A-Z_][A-Z\d_]*`, ...declared.filter((name = '') => /^[\w-]+$/.test(name))].join('|');
  const special = new RegExp(String.raw`\$\$|\$(?=\((?:${names})\))`, 'g');
  return {
    marks: new RegExp(String.raw`\$\$|\$\((?:${names})\)`, 'g'),
    encode: escaping((text) => text.replace(special, (dollars) => dollars + dollars)),
  };
}

/** A list of arguments counts only if it holds a script. */
function scriptsIn(args: readonly Excerpt[], entryPoint: readonly string[] = []): Snippet[] {
  const { script } = launcherAfter(
    entryPoint,
    args.map(({ text }) => text),
  );
  return script ? argumentSnippets(args, entryPoint) : [];
}
