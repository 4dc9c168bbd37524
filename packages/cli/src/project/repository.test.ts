import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inScratchFolder } from '../../../../test/support/programs.js';
import { Disk } from './disk.js';
import { repositoryAround } from './repository.js';

/** The repository is the folder `app`. */
function withFiles(files, use) {
  inScratchFolder((top) => {
    for (const [name, text] of Object.entries({ 'app/.git/config': 'token', ...files })) {
      mkdirSync(dirname(join(top, name)), { recursive: true });
      writeFileSync(join(top, name), text);
    }
    const disk = new Disk();
    use((path = 'app/bin/a.sh') => repositoryAround(join(top, path), disk), top);
  });
}

test('lists what Git does not ignore, without submodules and dependencies', () => {
  const names = ['bin/a.sh', 'bin/a.log', 'dist/a.js', 'node_modules/a/a.js', 'sub/.git', 'sub/a.c'];
  const files = Object.fromEntries(names.map((name) => [`app/${name}`, '']));
  withFiles({ ...files, 'app/.gitignore': '*.log\ndist' }, (around) => {
    const { path, files, has } = around();
    expect([path, files(), files('bin'), files('dist')]).toEqual(['bin/a.sh', ['.gitignore', path], [path], []]);
    expect(['', 'dist/a.js', 'bin', 'bin/A.sh', 'bin/a.sh/b'].map(has)).toEqual([true, true, true, false, false]);
  });
});

test('shares what it has read between files', () => {
  withFiles({ 'app/lib.sh': 'a=1' }, (around, top) => {
    const analyse = () => ({});
    expect(around().read('lib.sh')).toBe('a=1');
    writeFileSync(join(top, 'app/lib.sh'), 'a=2');
    expect(around('app/b.sh').read('lib.sh')).toBe('a=1');
    expect(around('app/b.sh').files()).toBe(around().files());
    expect(around('app/b.sh').once(analyse)).toBe(around().once(analyse));
  });
});

test.skipIf(process.platform === 'win32')('reads nothing outside, nor a huge file or one of Git', () => {
  withFiles({ 'other/a': 'outside', 'app/a': 'inside', 'app/huge': 'a'.repeat(1_000_001) }, (around, top) => {
    const links = { folder: '../other', file: '../other/a', git: '.git/config', loop: 'loop', near: 'a' };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(top, 'app', name));
    const { read, files } = around();
    const refused = ['../other/a', join(top, 'other/a'), 'folder/a', 'file', 'git', '.git/config', 'loop', 'huge', ''];
    expect(refused.filter((path) => read(path) !== undefined)).toEqual([]);
    expect([read('near'), files('folder'), files('..'), files('../other')]).toEqual(['inside', [], [], []]);
  });
});
