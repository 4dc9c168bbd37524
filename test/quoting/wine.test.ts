import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { join } from '@quahog/quote/quoting';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { lacks } from '../support/programs.js';
import { everyAsciiCharacter, soup, unicode } from './samples.js';
import { inBatches } from './shells.js';

const COMPILER = 'x86_64-w64-mingw32-gcc';
const VARIABLES = ['%QZ%', '%QZ:a=b%', '%QZ:~0,1%', '"%QZ%', '!QZ!', '%1', '%*', '%%'];
const ASCII = ['', ...everyAsciiCharacter, ...VARIABLES, ...soup([...'\\\\""  \t%!^&|<>(),;=*qz', '%QZ%'], 600)];
const ONE_LINE = ASCII.filter((text) => !/[\n\r\x1a]/.test(text));

describe.skipIf(!process.env.QUAHOG_WINE || lacks('wine') || lacks(COMPILER))('under Wine', () => {
  let cwd;
  const env = () => ({
    ...process.env,
    WINEPREFIX: `${cwd}/prefix`,
    WINEDEBUG: '-all',
    LC_ALL: 'C.UTF-8',
    QZ: 'leaked',
  });

  beforeAll(() => {
    cwd = mkdtempSync(`${tmpdir()}/quahog-wine-`);
    const source = fileURLToPath(new URL('wine-probe.c', import.meta.url));
    execFileSync(COMPILER, ['-municode', '-o', 'probe.exe', source], { cwd });
    execFileSync('wine', ['wineboot', '--init'], { env: env(), stdio: 'ignore' });
    execFileSync('wineserver', ['--wait'], { env: env() });
  });

  afterAll(() => {
    spawnSync('wineserver', ['--wait'], { env: env() });
    rmSync(cwd, { recursive: true, force: true });
  });

  /** The arguments that the probe received from these command lines. */
  function received(lines) {
    writeFileSync(`${cwd}/lines`, lines.map((line) => `${line}\0`).join(''), 'utf16le');
    writeFileSync(`${cwd}/out`, '');
    execFileSync('wine', ['probe.exe', '--lines'], { cwd, env: env(), stdio: 'ignore' });
    return readFileSync(`${cwd}/out`, 'utf16le').split('\0').slice(0, -1);
  }

  const linesOf = (program, values, shell) =>
    inBatches(values, 25).map((batch) => join([program, ...batch], { shell }));
  const throughCmd = (line) => `cmd /d /s /c "${line}"`;

  test('windows: CreateProcess', () => {
    const values = [...ASCII, ...unicode(50)];
    expect(received(linesOf('probe.exe', values, 'windows'))).toEqual(values);
  });

  test('cmd: after /c', () => {
    const values = [...ONE_LINE, 'é 雪 😀'];
    expect(received(linesOf('probe.exe', values, 'cmd').map(throughCmd))).toEqual(values);
  });

  test('cmd: as a line of a batch file, with each % doubled', () => {
    writeFileSync(
      `${cwd}/lines.bat`,
      linesOf('probe.exe', ONE_LINE, 'cmd').join('\r\n').replaceAll('%', '%%') + '\r\n',
    );
    expect(received([throughCmd('lines.bat')])).toEqual(ONE_LINE);
  });

  test('cmd: through a batch file that passes on %*', () => {
    writeFileSync(`${cwd}/shim.bat`, '@probe.exe %*\r\n');
    // Unlike Windows, Wine expands the text of %* again, and guesses from the blanks around a quote whether it closes.
    const values = ONE_LINE.filter((text) => !/[!"%]/.test(text));
    expect(received(linesOf('shim.bat', values, 'cmd').map(throughCmd))).toEqual(values);
  });

  test.for(['a b.exe', 'a&b.exe', '(a).exe', 'a^b.exe', 'a,b;c=d.exe'])('a program named %s', (name) => {
    copyFileSync(`${cwd}/probe.exe`, `${cwd}/${name}`);
    const lines = [join([name, 'direct'], { shell: 'windows' }), throughCmd(join([name, 'c m d'], { shell: 'cmd' }))];
    expect(received(lines)).toEqual(['direct', 'c m d']);
  });
});
