import { spanOfMatch, type DataFile } from '@quahog/excerpts';
import type { LintShell, Snippet } from '../../snippets/snippet.js';
import { environmentOf } from '../../snippets/variables.js';

const BUILT_IN_TEMPLATE = /^(?:(?:staged_|all_|push_)?files|cmd|lefthook_job_name|\d+)$/;

const MOST_GROUPS = 16;

interface Job {
  node: unknown;
  /** Its own `env`, and then those of the groups around it. */
  envs: readonly unknown[];
}

/** Each `run` and `files` of a lefthook config. Both go to `sh -c`, on Windows too. */
export function readLefthookJobs(data: DataFile, root: unknown, runner: LintShell): Snippet[] {
  const templates = new Set(data.entries(data.get(root, 'templates')).map(([name]) => name));
  const isTemplate = (name = '') => BUILT_IN_TEMPLATE.test(name) || templates.has(name);
  const listAt = (node: unknown, ...path: string[]) => {
    const list = data.get(node, ...path);
    return data.claim(list, 'jobs') ? data.items(list) : [];
  };

  // Any other key at the top may name a hook. The loop goes on through the jobs that it adds.
  const jobs: Job[] = data.entries(root).flatMap(([name, node]) => (name === 'templates' ? [] : { node, envs: [] }));
  for (const { node: job, envs } of jobs) {
    const named = ['commands', 'scripts'].flatMap((key) => data.values(data.get(job, key), 'jobs'));
    const listed = ['setup', 'jobs', 'skip', 'only'].flatMap((key) => listAt(job, key));
    for (const node of [...named, ...listed, ...listAt(job, 'group', 'jobs')])
      jobs.push({ node, envs: [data.get(node, 'env'), ...envs.slice(0, MOST_GROUPS)] });
  }

  return jobs.flatMap(({ node: job, envs }) => {
    const valuesOf = environmentOf((name) => envs.flatMap((env) => data.text(data.get(env, name)) ?? []).slice(0, 1));
    return ['files', 'run']
      .flatMap((key) => data.take(data.get(job, key)) ?? [])
      .map((excerpt) => {
        const holes = [...excerpt.text.matchAll(/\{([\w-]+)\}/g)].filter(([, name]) => isTemplate(name));
        return { excerpt, holes: holes.map((match) => spanOfMatch(match)), shell: { runner }, start: { valuesOf } };
      });
  });
}
