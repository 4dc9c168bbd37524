import { flatten, YamlFile } from '@quahog/excerpts';
import { holesBetween, maskHoles } from '../snippets/holes.js';
import { hasSyntaxError } from '../snippets/layers.js';
import type { LintShell, Snippet } from '../snippets/snippet.js';
import { variablesSetBy } from './ci/sessions.js';
import { shellOfImage } from './docker/images.js';
import type { Host } from './host.js';

const PLAIN_VARIABLE =
  /^BITBUCKET_(?:BRANCH|TAG|COMMIT|BUILD_NUMBER|CLONE_DIR|WORKSPACE|REPO_(?:SLUG|OWNER|FULL_NAME)|PR_(?:ID|DESTINATION_\w+)|EXIT_CODE)$/;

export const bitbucketPipelines: Host = {
  paths: /(?:^|\/)bitbucket-pipelines\.ya?ml$/,
  read(file, assumed) {
    const yaml = new YamlFile(file);
    return yaml.roots.flatMap((root) => stepsIn(yaml, root).flatMap((step) => readStep(yaml, [step, root], assumed)));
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
function readStep(yaml: YamlFile, [step, root]: readonly unknown[], assumed: LintShell | undefined): Snippet[] {
  // A runner on Windows has PowerShell.
  if (yaml.oneOrMany(yaml.get(step, 'runs-on')).some((label) => yaml.text(label) === 'windows')) return [];
  const image = yaml.get(step, 'image') ?? yaml.get(root, 'image');
  const shell = shellOfImage(yaml.text(image) ?? yaml.text(yaml.get(image, 'name')), assumed);

  return ['script', 'after-script'].flatMap((key) => {
    const list = yaml.get(step, key);
    const items = yaml.claim(list, 'scripts') ? flatten(yaml, list) : [];
    const textOf = (item: unknown) => withoutTemplates(yaml.text(item) ?? '');
    const start = { options: ['errexit'], valuesOf: variablesSetBy(() => items.map(textOf), PLAIN_VARIABLE) };
    const isWhole = !hasSyntaxError(items.map(textOf).join('\n'));
    return items.flatMap((item) => {
      const excerpt = yaml.take(item);
      if (!excerpt) return [];
      const isFragment = isWhole && hasSyntaxError(textOf(item));
      return { excerpt, holes: templatesIn(excerpt.text), shell, start, origin: { isFragment } };
    });
  });
}

const templatesIn = (text: string) => holesBetween(text, '${{', '}}');
const withoutTemplates = (text: string) => maskHoles(text, templatesIn(text));
