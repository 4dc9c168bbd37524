import { spanOfMatch, type DataFile } from '@quahog/excerpts';
import type { LintShell, Snippet } from '../../snippets/snippet.js';
import { environmentOf } from '../../snippets/variables.js';

const BUILT_IN_TEMPLATE = /^(?:(?:staged_|all_|push_)?files|cmd|lefthook_job_name|\d+)$/;

/** Each `run` and `files` of a lefthook config. Both go to `sh -c`, on Windows too. */
export function readLefthookJobs(data: DataFile, root: unknown, runner: LintShell): Snippet[] {
  const templates = new Set(data.entries(data.get(root, 'templates')).map(([name]) => name));
  const isTemplate = (name = '') => BUILT_IN_TEMPLATE.test(name) || templates.has(name);
  const listAt = (node: unknown, ...path: string[]) => {
    const list = data.get(node, ...path);
    return data.claim(list, 'jobs') ? data.items(list) : [];
  };

  // Any other key at the top may name a hook. The loop goes on through the jobs that it adds.
  const jobs = data.entries(root).flatMap(([name, hook]) => (name === 'templates' ? [] : [hook]));
  for (const job of jobs) {
    const named = ['commands', 'scripts'].flatMap((key) => data.values(data.get(job, key), 'jobs'));
    const listed = ['setup', 'jobs', 'skip', 'only'].flatMap((key) => listAt(job, key));
    for (const inner of [...named, ...listed, ...listAt(job, 'group', 'jobs')]) jobs.push(inner);
  }

  return jobs.flatMap((job) => {
    const valuesOf = environmentOf((name) => [data.text(data.get(job, 'env', name)) ?? []].flat());
    return ['files', 'run']
      .flatMap((key) => data.take(data.get(job, key)) ?? [])
      .map((excerpt) => {
        const holes = [...excerpt.text.matchAll(/\{([\w-]+)\}/g)].filter(([, name]) => isTemplate(name));
        return { excerpt, holes: holes.map((match) => spanOfMatch(match)), shell: { runner }, start: { valuesOf } };
      });
  });
}
