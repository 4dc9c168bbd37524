import { isSeq } from 'yaml';
import { HOLE, type LintShell, type Snippet } from '../snippets/snippet.js';
import { concatenate, standIn } from '../excerpts/concatenate.js';
import type { Excerpt } from '../excerpts/excerpt.js';
import { holesBetween } from '../snippets/holes.js';
import type { Host } from './host.js';
import { isPlainValue } from './variables.js';
import { YamlFile } from '../formats/yaml/document.js';
import { mentions } from '../formats/yaml/mentions.js';

const SCRIPT_PATHS = [['before_script'], ['script'], ['after_script'], ['hooks', 'pre_get_sources_script']];

/** Top-level keys that are no jobs. `default` is not among them, because it holds scripts as a job does. */
const NOT_JOBS = new Set(['variables', 'include', 'stages', 'workflow', 'spec']);

/** The predefined paths, numbers, tokens and Git names, none of which holds a blank or a pattern. */
const PLAIN_VARIABLE =
  /^CI_(?:COMMIT_(?:SHA|SHORT_SHA|BRANCH|TAG|REF_NAME)|DEFAULT_BRANCH|REGISTRY(?:_IMAGE|_USER|_PASSWORD)?|PROJECT_(?:DIR|NAME|NAMESPACE|PATH)|SERVER_HOST|JOB_TOKEN|\w+_(?:I?ID|SLUG|URL))$/;

export const gitlabCi: Host = {
  paths: /(?:\.gitlab-ci|(?:^|\/)\.gitlab\/ci\/[^/]+)\.ya?ml$/,
  read(file, shell = 'bash') {
    const yaml = new YamlFile(file);
    return yaml.roots.flatMap((root) => new Pipeline(yaml, root, shell).read());
  },
};

class Pipeline {
  private readonly inheritedValues = new Map<string, Map<unknown, unknown>>();

  constructor(
    private readonly yaml: YamlFile,
    private readonly root: unknown,
    private readonly runner: LintShell,
  ) {}

  read(): Snippet[] {
    const { yaml, root } = this;
    const jobs = yaml.entries(root).flatMap(([name, job]) => (NOT_JOBS.has(name) ? [] : [job]));
    const namesWindows = mentions(yaml, /windows|powershell|pwsh/i);
    const isOnWindows = (job: unknown) =>
      namesWindows(this.inherited(job, ['tags']) ?? yaml.get(root, 'default', 'tags'));
    // Reading claims a script. Jobs for Windows go first, so that the PowerShell in their templates is passed over too.
    for (const job of jobs.filter(isOnWindows)) this.readJob(job);
    // Scripts at the top level are the old spelling of `default`.
    return [...jobs, root].flatMap((job) => this.readJob(job));
  }

  private readJob(job: unknown): Snippet[] {
    const isPlainVariable = (name: string) => {
      const variable = this.inherited(job, ['variables', name]) ?? this.yaml.get(this.root, 'variables', name);
      const value = this.yaml.text(variable) ?? this.yaml.text(this.yaml.get(variable, 'value'));
      return value === undefined ? PLAIN_VARIABLE.test(name) : isPlainValue(value, (used) => PLAIN_VARIABLE.test(used));
    };
    return SCRIPT_PATHS.flatMap((path) => this.readScript(this.inherited(job, path))).map((excerpt) => ({
      excerpt,
      runner: this.runner,
      holes: holesBetween(excerpt.text, '$[[', ']]'),
      isPlainVariable,
    }));
  }

  /** The node at `path` in a job, or in the last of the jobs it `extends` that has one. */
  private inherited(job: unknown, path: string[]): unknown {
    const { yaml } = this;
    const known = this.inheritedValues.get(path.join()) ?? new Map<unknown, unknown>();
    this.inheritedValues.set(path.join(), known);
    if (known.has(job)) return known.get(job);
    known.set(job, yaml.get(job, ...path));
    for (const name of yaml.oneOrMany(yaml.get(job, 'extends')).reverse()) {
      const base = yaml.get(this.root, yaml.text(name) ?? '');
      known.set(job, known.get(job) ?? yaml.following(job, () => this.inherited(base, path)));
    }
    return known.get(job);
  }

  /** One shell runs all the items of a list, so an `if` may span several. What is written elsewhere is read there. */
  private readScript(node: unknown): Excerpt[] {
    const { yaml } = this;
    if (!yaml.claim(node)) return [];
    if (!isSeq(node)) return [yaml.excerpt(node) ?? []].flat();
    if (node.tag === '!reference') {
      const target = yaml.items(node).reduce((map, key) => yaml.get(map, yaml.text(key) ?? ''), this.root);
      return yaml.following(node, () => this.readScript(target));
    }

    const lines = node.items.flatMap((item) => {
      const own = yaml.excerpt(item);
      if (own && yaml.claim(item))
        return [own, standIn('\n', own.locate({ start: own.text.length, end: own.text.length }))];
      return [standIn(`${HOLE}\n`, yaml.placeOf(item))];
    });
    const [first, ...others] = lines;
    const elsewhere = yaml.items(node).flatMap((item) => yaml.following(node, () => this.readScript(item)));
    return first ? [concatenate(first, others), ...elsewhere] : elsewhere;
  }
}
