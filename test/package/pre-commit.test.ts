// Runs the hooks with the real pre-commit.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { inScratchFolder, lacks } from '../support/programs.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const MANIFEST = join(ROOT, '.pre-commit-hooks.yaml');

/** Uses the hooks as a project would. `repoWith(id)` is the entry of its config that offers one hook. */
function expectHooksToWork(repoWith) {
  inScratchFolder((home) =>
    inScratchFolder((cwd) => {
      function run(id, files) {
        const config = JSON.stringify({ repos: [repoWith(id)] });
        for (const [name, text] of Object.entries({ ...files, '.pre-commit-config.yaml': config })) {
          writeFileSync(join(cwd, name), text);
        }
        execFileSync('git', ['add', '.'], { cwd });
        const env = { ...process.env, PRE_COMMIT_HOME: home };
        return spawnSync('pre-commit', ['run', '--color=never'], { cwd, env, encoding: 'utf8' });
      }
      execFileSync('git', ['init', '--quiet'], { cwd });

      const clean = run('quahog', { 'notes.md': 'if (', 'index.js': 'if (', 'my build.sh': 'echo "$1"\n' });
      expect(clean).toMatchObject({ status: 0, stdout: expect.stringMatching(/quahog\.+Passed/) });

      const broken = run('quahog', { Dockerfile: 'FROM debian\nRUN if true; then\n' });
      expect(broken).toMatchObject({ status: 1, stdout: expect.stringMatching(/Dockerfile:2.*syntax-error/s) });

      const checked = run('quahog-check', {});
      expect(checked).toMatchObject({ status: 1, stdout: expect.stringMatching(/Dockerfile:2.*syntax-error/s) });
      for (const id of ['quahog-check', 'quahog-check-fix']) {
        expect(run(id, { Dockerfile: 'FROM debian\nRUN echo "`date`"\n' }).status).toBe(0);
      }

      const fixed = run('quahog-fix', { Dockerfile: 'FROM debian\nRUN echo "`date`"\n' });
      expect(fixed.stdout).toContain('files were modified by this hook');
      expect(readFileSync(join(cwd, 'Dockerfile'), 'utf8')).toBe('FROM debian\nRUN echo "$(date)"\n');
      expect(run('quahog-fix', {}).status).toBe(0);
    }),
  );
}

describe.skipIf(lacks('pre-commit'))('pre-commit', () => {
  test('runs the hooks on the built command', () => {
    const hooks = parse(readFileSync(MANIFEST, 'utf8')).map((hook) => ({
      ...hook,
      language: 'system',
      entry: hook.entry.replace('quahog', `'${process.execPath}' '${join(ROOT, 'dist/cli.js')}'`),
    }));
    expectHooksToWork((id) => ({ repo: 'local', hooks: hooks.filter((hook) => hook.id === id) }));
  });

  // This needs the npm registry and some minutes. It uses what is committed.
  test.runIf(process.env.QUAHOG_PRE_COMMIT)('installs and builds them from a clone', { timeout: 1_800_000 }, () => {
    const rev = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim();
    expectHooksToWork((id) => ({ repo: ROOT, rev, hooks: [{ id, language_version: 'system' }] }));
  });
});
