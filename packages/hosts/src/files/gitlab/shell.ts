import { firstItems, type YamlFile } from '@quahog/excerpts';
import type { LintShell, SnippetShell } from '../../snippets/snippet.js';
import { fillReferences, hostReferencesIn } from '../../snippets/variables.js';
import { isWindowsImage, officialNameOf, systemOf } from '../docker/images.js';
import type { Job, Jobs } from './jobs.js';

const NAMES_WINDOWS = /windows|powershell|pwsh|msvc|(?<![a-z])win(?:32|64|\d|(?![a-z]))/i;

/** The runner takes Bash where the image has it, and otherwise sh. On Windows it takes PowerShell. */
export function shellOf(yaml: YamlFile, jobs: Jobs, job: Job, assumed: LintShell | undefined): SnippetShell {
  const textsOf = (node: unknown) => firstItems(yaml, node).flatMap((item) => yaml.text(jobs.resolve(item)) ?? []);
  const image = imageOf(yaml, jobs, job);
  const tags = textsOf(jobs.setting(job, 'tags'));
  if (isWindowsImage(image) || tags.some((tag) => NAMES_WINDOWS.test(tag))) {
    return { runner: 'unknown', isGuessed: false, mayBeForeign: true };
  }

  // The tags may come from a matrix, or from a template in another file. Only where the file shows neither tags nor
  // an image does the job's name tell, since many a job only cross-compiles for Windows.
  const isPlaced = jobs.own(job, 'image') !== undefined || jobs.own(job, 'tags') !== undefined;
  const names = isPlaced ? [] : [job.name, ...textsOf(jobs.own(job, 'extends'))];
  const chosenTags = tags.flatMap((tag) => hostReferencesIn(tag).flatMap(({ name }) => jobs.valuesOf(job, name)));
  const mayBeForeign = [...names, ...chosenTags].some((text) => NAMES_WINDOWS.test(text));
  if (assumed) return { runner: assumed, isGuessed: false, mayBeForeign };

  // Few official images add Bash to Alpine, but most of those that people build for CI do.
  const official = officialNameOf(image);
  const lacksBash = official !== undefined && official !== 'bash' && systemOf(image).sh === 'ash';
  const isGuessed = lacksBash ? official !== 'alpine' && official !== 'busybox' : systemOf(image).isGuessed;
  return { runner: lacksBash ? 'ash' : 'bash', isGuessed, mayBeForeign };
}

/** With each variable filled in that has one value. */
function imageOf(yaml: YamlFile, jobs: Jobs, job: Job): string {
  const image = jobs.setting(job, 'image');
  const name = yaml.text(image) ?? yaml.text(jobs.setting(job, 'image', 'name')) ?? '';
  return fillReferences(name, (reference) => {
    const [value, other] = reference.operator ? [] : jobs.valuesOf(job, reference.name);
    return other === undefined ? value : undefined;
  });
}

/** What holds for a script that all these jobs run. */
export function commonShellOf(shells: readonly SnippetShell[]): SnippetShell {
  const runners = new Set(shells.map(({ runner }) => runner));
  const [only = 'bash'] = runners;
  return {
    runner: runners.size > 1 ? 'bash' : only,
    isGuessed: runners.size > 1 || shells.some(({ isGuessed }) => isGuessed),
    mayBeForeign: shells.some(({ mayBeForeign }) => mayBeForeign),
  };
}
