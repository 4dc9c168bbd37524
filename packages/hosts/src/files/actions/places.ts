import type { YamlFile } from '@quahog/excerpts';
import { HOLE } from '@quahog/semantic';
import type { StepPlace } from '../../snippets/snippet.js';
import type { Contexts } from './contexts.js';
import { textsOf, withValue } from './expressions.js';
import { machinesOf, narrowed, type Machine } from './machine.js';

/** A ref of the commit that the workflow itself comes from, or of its pull request. */
const OWN_REF = /^$|\bgithub\.(?:sha|ref|ref_name|head_ref|event\.pull_request\.head\.(?:sha|ref))\b/;

/** Where each `run` of a workflow runs. One that several steps share has no single place. */
export function placesOfSteps(yaml: YamlFile, root: unknown, contexts: Contexts): Map<unknown, StepPlace | undefined> {
  const places = new Map<unknown, StepPlace | undefined>();
  const lists = new Set<unknown>();
  for (const [, job] of yaml.entries(yaml.get(root, 'jobs'))) {
    const steps = yaml.get(job, 'steps');
    if (lists.has(steps)) continue;
    lists.add(steps);
    const machines = machinesOf(yaml, job, contexts.of(job), undefined);
    let isCheckedOut = false;
    for (const step of yaml.items(steps)) {
      if (yaml.text(yaml.get(step, 'uses'))?.startsWith('actions/checkout@')) {
        const [path, other, ref = ''] = ['path', 'repository', 'ref'].map((key) =>
          yaml.text(yaml.get(step, 'with', key)),
        );
        if (!path || /^\.\/?$/.test(path)) isCheckedOut = !other && OWN_REF.test(ref);
      }
      const run = yaml.get(step, 'run');
      if (run === undefined) continue;
      const isKnown = isCheckedOut && !places.has(run);
      places.set(run, isKnown ? placeOf(yaml, [step, job, root], machines, contexts) : undefined);
    }
  }
  return places;
}

function placeOf(yaml: YamlFile, scopes: unknown[], machines: Machine[], contexts: Contexts): StepPlace | undefined {
  const [step, job] = scopes;
  const context = contexts.of(job, scopes);
  const setting = (key: string) =>
    scopes.map((scope) => yaml.text(yaml.get(scope, key) ?? yaml.get(scope, 'defaults', 'run', key))).find(Boolean);
  const [folder = HOLE, ...others] = textsOf(setting('working-directory') ?? '', context);
  if (folder.includes(HOLE) || others.length > 0) return undefined;

  const condition = yaml.text(yaml.get(step, 'if')) ?? '';
  const mayFail = (setting('continue-on-error') ?? 'false') !== 'false';
  const isOnWindows = (machine: Machine) =>
    machine.windows === 'always' &&
    // Another key of the matrix, or an input, may hold only on the other systems.
    !/\b(?:matrix|inputs|env|steps)\./.test(condition.replaceAll(machine.choice[0] || HOLE, '')) &&
    narrowed(machine, condition, withValue(context, ...machine.choice)) !== undefined;
  return { folder, mustPassOnWindows: !mayFail && !/wsl/i.test(setting('shell') ?? '') && machines.some(isOnWindows) };
}
