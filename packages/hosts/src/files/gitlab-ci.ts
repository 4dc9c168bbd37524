import { YamlFile, type Excerpt } from '@quahog/excerpts';
import { amend, type LintShell, type Snippet } from '../snippets/snippet.js';
import { argumentSnippets } from './docker/arguments.js';
import { runningOn, systemOf } from './docker/images.js';
import { inputsIn, Jobs, type Job } from './gitlab/jobs.js';
import { Pieces } from './gitlab/pieces.js';
import { Sessions } from './gitlab/sessions.js';
import { shellOf } from './gitlab/shell.js';
import type { Host } from './host.js';

export const gitlabCi: Host = {
  paths: /(?:(?:^|[/.])gitlab-ci(?:[._-][^/]*)?|(?:^|\/)\.gitlab[/-]ci\/(?!.*compose).+)\.ya?ml$/,
  read(file, assumed) {
    const yaml = new YamlFile(file);
    return yaml.roots.flatMap((root) => readPipeline(file, yaml, root, assumed));
  },
};

function readPipeline(file: Excerpt, yaml: YamlFile, root: unknown, assumed: LintShell | undefined): Snippet[] {
  const jobs = new Jobs(yaml, root);
  const pieces = new Pieces(file, yaml, jobs);
  const sessions = new Sessions(file.text.length);

  function readJob(job: Job, isTemplate: boolean): Snippet[] {
    const shell = shellOf(yaml, jobs, job, assumed);
    const start = (nodes: unknown[], env?: unknown) => {
      const scripts = nodes.flatMap((node) => pieces.at(node) ?? []);
      const valuesOf = (name: string) => [yaml.text(yaml.get(env, name)) ?? jobs.valuesOf(job, name)].flat();
      sessions.add({ shell, isTemplate, scripts, valuesOf });
    };
    start([jobs.setting(job, 'hooks', 'pre_get_sources_script')]);
    // One shell runs both, so `script` sees what `before_script` sets. `after_script` gets a new one.
    start([jobs.setting(job, 'before_script'), jobs.own(job, 'script')]);
    for (const step of claimItems(yaml, jobs.own(job, 'run'))) start([yaml.get(step, 'script')], yaml.get(step, 'env'));
    start([jobs.setting(job, 'after_script')]);
    return claimItems(yaml, jobs.setting(job, 'services')).flatMap((service) => readService(yaml, service, assumed));
  }

  const services = [
    ...jobs.visible().flatMap((job) => readJob(job, false)),
    ...jobs.templates().flatMap((job) => readJob(job, true)),
  ];
  const startOf = ({ excerpt, origin }: Snippet) =>
    ([origin?.partOf ?? []].flat()[0] ?? excerpt).locate({ start: 0, end: 0 }).start;
  return [...sessions.snippets(), ...pieces.refused, ...services].sort((a, b) => startOf(a) - startOf(b));
}

function claimItems(yaml: YamlFile, list: unknown): unknown[] {
  return yaml.claim(list) ? yaml.items(list) : [];
}

/** The `entrypoint` and `command` of a service are lists of arguments, as in a Dockerfile. */
function readService(yaml: YamlFile, service: unknown, assumed: LintShell | undefined): Snippet[] {
  if (!yaml.claim(service)) return [];
  const listAt = (key: string) => {
    const items = claimItems(yaml, yaml.get(service, key));
    // `[""]` only clears the image's own. A list with an item that is read elsewhere is skipped.
    const isOwn = items.some((item) => yaml.text(item)) && items.every((item) => yaml.claim(item));
    return isOwn ? items.flatMap((item) => yaml.excerpt(item) ?? []) : [];
  };
  const entryPoint = listAt('entrypoint');
  const before = entryPoint.map(({ text }) => text);
  const system = systemOf(yaml.text(yaml.get(service, 'name')), assumed);
  return [...argumentSnippets(entryPoint), ...argumentSnippets(listAt('command'), before)].map((snippet) => ({
    // The image's own entry point is not known, and may expand variables.
    ...amend(runningOn(system, snippet), { shell: { mayExpand: true } }),
    holes: inputsIn(snippet.excerpt.text),
  }));
}
