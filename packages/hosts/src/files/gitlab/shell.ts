import { firstItems, type YamlFile } from '@quahog/excerpts';
import type { LintShell, Runner } from '../../snippets/snippet.js';
import { isWindowsImage, officialNameOf, systemOf } from '../docker/images.js';
import type { Job, Jobs } from './jobs.js';

export interface JobShell {
  runner: Runner;
  isGuessed: boolean;
  mayBeWindows: boolean;
}

const NAMES_WINDOWS = /windows|powershell|pwsh|msvc|(?<![a-z])win(?:32|64|\d|(?![a-z]))/i;

/** The runner takes Bash where the image has it, and otherwise sh. On Windows it takes PowerShell. */
export function shellOf(yaml: YamlFile, jobs: Jobs, job: Job, assumed: LintShell | undefined): JobShell {
  const textsOf = (node: unknown) => firstItems(yaml, node).flatMap((item) => yaml.text(jobs.resolve(item)) ?? []);
  const image = imageOf(yaml, jobs, job);
  const tags = textsOf(jobs.setting(job, 'tags'));
  if (isWindowsImage(image) || tags.some((tag) => NAMES_WINDOWS.test(tag))) {
    return { runner: 'unknown', isGuessed: false, mayBeWindows: true };
  }

  // The tags may come from a matrix, or from a template in another file. Only where the file shows neither tags nor
  // an image does the job's name tell, since many a job only cross-compiles for Windows.
  const isPlaced = jobs.own(job, 'image') !== undefined || jobs.own(job, 'tags') !== undefined;
  const names = isPlaced ? [] : [job.name, ...textsOf(jobs.own(job, 'extends'))];
  const chosenTags = tags.flatMap((tag) => jobs.valuesOf(job, /^\$\{?(\w+)\}?$/.exec(tag)?.[1] ?? ''));
  const mayBeWindows = [...names, ...chosenTags].some((text) => NAMES_WINDOWS.test(text));
  if (assumed) return { runner: assumed, isGuessed: false, mayBeWindows };

  // Few official images add Bash to Alpine, but most of those that people build for CI do.
  const official = officialNameOf(image);
  const lacksBash = official !== undefined && official !== 'bash' && systemOf(image).sh === 'ash';
  const isGuessed = lacksBash ? official !== 'alpine' && official !== 'busybox' : systemOf(image).isGuessed;
  return { runner: lacksBash ? 'ash' : 'bash', isGuessed, mayBeWindows };
}

/** With each variable filled in that has one value. */
function imageOf(yaml: YamlFile, jobs: Jobs, job: Job): string {
  const image = jobs.setting(job, 'image');
  return (yaml.text(image) ?? yaml.text(jobs.setting(job, 'image', 'name')) ?? '').replace(
    /\$(?:(\w+)|\{(\w+)\})/g,
    (use, bare?: string, braced?: string) => {
      const [value = use, other] = jobs.valuesOf(job, bare ?? braced ?? '');
      return other === undefined ? value : use;
    },
  );
}

/** What holds for a script that all these jobs run. */
export function commonShellOf(shells: readonly JobShell[]): JobShell {
  const runners = new Set(shells.map(({ runner }) => runner));
  const [only = 'bash'] = runners;
  return {
    runner: runners.size > 1 ? 'bash' : only,
    isGuessed: runners.size > 1 || shells.some(({ isGuessed }) => isGuessed),
    mayBeWindows: shells.some(({ mayBeWindows }) => mayBeWindows),
  };
}
