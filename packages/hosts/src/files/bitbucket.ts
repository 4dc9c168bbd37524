import { flatten, YamlFile, type Excerpt } from '@quahog/excerpts';
import { holesBetween } from '../snippets/holes.js';
import type { LintShell, Snippet } from '../snippets/snippet.js';
import { environmentOf } from '../snippets/variables.js';
import { inOneShell, refusedMap } from './ci/items.js';
import { shellOfImage } from './docker/images.js';
import type { Host } from './host.js';

const PLAIN_VARIABLE =
  /^BITBUCKET_(?:BRANCH|TAG|COMMIT|BUILD_NUMBER|CLONE_DIR|WORKSPACE|REPO_(?:SLUG|OWNER|FULL_NAME)|PR_(?:ID|DESTINATION_\w+)|EXIT_CODE)$/;

export const bitbucketPipelines: Host = {
  paths: /(?:^|\/)bitbucket-pipelines\.ya?ml$/,
  read(file, assumed) {
    const yaml = new YamlFile(file);
    return yaml.roots.flatMap((root) =>
      stepsIn(yaml, root).flatMap((step) => readStep(file, yaml, [step, root], assumed)),
    );
  },
};

/** Steps stand under `step` or `final` at many depths: in branches, stages, parallel groups and definitions. */
function stepsIn(yaml: YamlFile, root: unknown): unknown[] {
  const nodes = new Set(['pipelines', 'definitions'].map((key) => yaml.get(root, key)));
  const steps = new Set<unknown>();
  for (const node of nodes) {
    for (const item of yaml.items(node)) nodes.add(item);
    for (const [key, value] of yaml.entries(node)) {
      const isStep = (key === 'step' || key === 'final') && yaml.get(value, 'script') !== undefined;
      (isStep ? steps : nodes).add(value);
    }
  }
  return [...steps];
}

/** One shell runs the items of a list and stops at the first that fails. An item that is a map is a pipe. */
function readStep(
  file: Excerpt,
  yaml: YamlFile,
  [step, root]: readonly unknown[],
  assumed: LintShell | undefined,
): Snippet[] {
  // A runner on Windows has PowerShell.
  if (yaml.oneOrMany(yaml.get(step, 'runs-on')).some((label) => yaml.text(label) === 'windows')) return [];
  const image = yaml.get(step, 'image') ?? yaml.get(root, 'image');
  const shell = shellOfImage(yaml.text(image) ?? yaml.text(yaml.get(image, 'name')), assumed);

  return ['script', 'after-script'].flatMap((key) => {
    const list = yaml.get(step, key);
    const items = yaml.claim(list, 'scripts') ? flatten(yaml, list) : [];
    const start = { options: ['errexit'], valuesOf: environmentOf(() => [], PLAIN_VARIABLE) };
    const strings = items.filter((item) => yaml.text(item) !== undefined);
    const scripts = strings
      .flatMap((item) => yaml.excerpt(item) ?? [])
      .map((excerpt) => ({ excerpt, holes: holesBetween(excerpt.text, '${{', '}}'), shell, start }));
    // An item that an alias shares is reported once, but counts for each list.
    const own = inOneShell(scripts).filter((_, index) => yaml.claim(strings[index]));
    return [...own, ...items.flatMap((item) => refusedMap(file, yaml, item) ?? [])];
  });
}
