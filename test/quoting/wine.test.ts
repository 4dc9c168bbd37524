import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { expand, join, parseCommand, split } from 'quahog';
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
    // The compiler links msvcrt.dll by default, which reads `""` in an older way than the Universal C Runtime.
    const specs = execFileSync(COMPILER, ['-dumpspecs'], { encoding: 'utf8' }).replaceAll('-lmsvcrt', '-lucrt');
    writeFileSync(`${cwd}/ucrt.specs`, specs);
    execFileSync(COMPILER, ['-specs=ucrt.specs', '-D_UCRT', '-municode', '-o', 'ucrt.exe', source], { cwd });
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

  /** Each line ends in its number, unless an open quote takes that in. */
  const anyLines = (pieces, count) => soup(pieces, count).map((text, index) => `ucrt.exe ${text} ${index}`);

  test('split reads any line as the C runtime does', () => {
    const lines = anyLines([...'\\\\\\"""  \t\n\'^%#;aé'], 200);
    expect(received(lines)).toEqual(lines.flatMap((line) => split(line, { shell: 'windows' }).slice(1)));
  });

  test('expand reads a line as cmd does, unless it needs a shell', () => {
    const argumentsOf = (line) => expand(line, { QZ: 'leaked' }, { shell: 'cmd' }).slice(1);
    const lines = anyLines([...'\\\\""  ^^\'#;,=a', '^&', '^|', '"<>"', '%qz%', '%UNSET%'], 150).filter((line) => {
      try {
        return argumentsOf(line);
      } catch (error) {
        return error.code !== 'needs-shell';
      }
    });
    expect(lines.length).toBeGreaterThan(75);
    expect(received(lines.map(throughCmd))).toEqual(lines.flatMap(argumentsOf));
  });

  test('split joins continued lines as cmd does', () => {
    const lines = ['ucrt.exe a ^\r\n  b^\r\nc ^"d ^& e^" ^\r\n  "f g"', '@ucrt.exe "h^" i'];
    writeFileSync(`${cwd}/continued.bat`, lines.join('\r\n') + '\r\n');
    const expected = lines.flatMap((line) => split(line, { shell: 'cmd' }).slice(1));
    expect(received([throughCmd('continued.bat')])).toEqual(expected);
  });

  test('the recipe with cross-spawn starts a .cmd file', () => {
    writeFileSync(`${cwd}/tool.cmd`, '@probe.exe %*\r\n');
    const line = String.raw`tool.cmd --out C:\a\b "c & d" ${'${TITLE}'}`;
    const { file, args } = parseCommand(line, { TITLE: "it's (e) | f" }, { shell: 'windows', syntax: 'braces' });
    // cross-spawn builds its line for Windows only where it takes the platform for Windows.
    const script = `Object.defineProperty(process, 'platform', { value: 'win32' });
      const { command, args } = require('cross-spawn')._parse(...JSON.parse(process.argv[1]));
      process.stdout.write([command, ...args].join(' '));`;
    const started = execFileSync(process.execPath, ['-e', script, JSON.stringify([file, args])], { encoding: 'utf8' });
    expect(received([started])).toEqual(['--out', 'C:\\a\\b', 'c & d', "it's (e) | f"]);
  });

  test.for(['a b.exe', 'a&b.exe', '(a).exe', 'a^b.exe', 'a,b;c=d.exe'])('a program named %s', (name) => {
    copyFileSync(`${cwd}/probe.exe`, `${cwd}/${name}`);
    const lines = [join([name, 'direct'], { shell: 'windows' }), throughCmd(join([name, 'c m d'], { shell: 'cmd' }))];
    expect(received(lines)).toEqual(['direct', 'c m d']);
  });
});
