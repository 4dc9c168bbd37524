import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { DiagnosticSeverity } from 'vscode-languageserver/node';
import { startServer } from '../support/language-client.js';
import { scripts } from './project.js';

const root = mkdtempSync(join(tmpdir(), 'quahog-test-'));
mkdirSync(join(root, '.git'));
afterAll(() => rmSync(root, { recursive: true }));

const uriOf = (name) => pathToFileURL(join(root, name)).href;
const codesOf = (diagnostics) => diagnostics.map(({ code }) => code);
const applied = (text, uri, edit) => TextDocument.applyEdits(TextDocument.create(uri, '', 1, text), edit.changes[uri]);
const BAD = 'pip install a>=1';

function newServer() {
  const server = startServer(root);
  onTestFinished(server.stop);
  return server;
}

test('serves only between initialize and shutdown, with the error codes of the protocol', async () => {
  const server = newServer();
  const [uri, position] = [uriOf('a.sh'), { line: 0, character: 14 }];
  const ask = () => server.actionsAt(uri, { start: position, end: position });
  void server.open(uri, BAD);
  await expect(ask()).rejects.toMatchObject({ code: -32002 });
  await server.initialize();
  // The document was opened too early to count.
  expect(await ask()).toEqual([]);
  await expect(server.initialize()).rejects.toMatchObject({ code: -32600 });
  await server.connection.sendRequest('shutdown');
  await expect(ask()).rejects.toMatchObject({ code: -32600 });
  await server.connection.sendNotification('exit');
  expect(await server.exited).toEqual([0, null]);
});

test('an editor without action literals gets commands that make the edit', async () => {
  const [server, uri] = [newServer(), uriOf('a.sh')];
  const { capabilities } = await server.initialize({ workspace: { applyEdit: true } });
  const [{ range }] = await server.open(uri, 'echo "`a`"');
  const [{ command, arguments: args, ...rest }] = await server.actionsAt(uri, range);
  expect([Object.keys(rest), capabilities.codeActionProvider]).toEqual([['title'], true]);
  expect(capabilities.executeCommandProvider.commands).toContain(command);
  let text;
  server.connection.onRequest('workspace/applyEdit', ({ edit }) => {
    text = applied('echo "`a`"', uri, edit);
    return { applied: true };
  });
  await server.connection.sendRequest('workspace/executeCommand', { command, arguments: args });
  expect(text).toBe('echo "$(a)"');
});

describe('a running server', () => {
  let server;
  beforeAll(() => (server = startServer(root)).initialize());
  afterAll(() => server.stop());

  test.each(['file://build-box/share/package.json', 'file:///a%2Fb/package.json'])(
    'lints %s by its name',
    async (uri) => {
      expect(codesOf(await server.open(uri, scripts(BAD)))).toEqual(['version-redirect']);
    },
  );

  test('works out all safe fixes only once they are picked', async () => {
    const [uri, text] = [uriOf('all.sh'), 'echo "`a`"\necho "`b`"\n'];
    const [{ range }] = await server.open(uri, text);
    const action = (await server.actionsAt(uri, range)).find(({ kind }) => kind === 'source.fixAll.quahog');
    expect(action.edit).toBeUndefined();
    const { edit } = await server.connection.sendRequest('codeAction/resolve', action);
    expect(applied(text, uri, edit)).toBe('echo "$(a)"\necho "$(b)"\n');
  });

  test('shows a style finding as a hint, unless the config makes it an error', async () => {
    mkdirSync(join(root, 'strict'));
    writeFileSync(join(root, 'strict/quahog.config.json'), '{ "rules": { "backquotes": "error" } }');
    const severitiesIn = async (name) => {
      const found = await server.open(uriOf(name), '#!/bin/sh\necho "`date`"\ncd "$1"\nrm a\n');
      return Object.fromEntries(found.map(({ code, severity }) => [code, severity]));
    };
    const { Error, Warning, Hint } = DiagnosticSeverity;
    expect(await severitiesIn('style.sh')).toEqual({ backquotes: Hint, 'unchecked-cd': Warning });
    expect(await severitiesIn('strict/style.sh')).toMatchObject({ backquotes: Error });
  });

  test('gives a notice on a disable comment that names no rule', async () => {
    const found = await server.open(uriOf('comment.sh'), '#!/bin/sh\n# quahog disable=backquote\necho a\n');
    expect(found).toMatchObject([
      { severity: DiagnosticSeverity.Information, code: 'unknown-rule', range: { start: { line: 1, character: 0 } } },
    ]);
    expect(found[0].message).toContain('did you mean backquotes?');
  });

  test('sees a new .npmrc', async () => {
    const uri = uriOf('npm/package.json');
    mkdirSync(join(root, 'npm'));
    expect(await server.open(uri, scripts('[[ -f a ]]'))).not.toEqual([]);
    const next = server.nextDiagnostics(uri);
    writeFileSync(join(root, 'npm/.npmrc'), 'script-shell=/bin/bash\n');
    expect(await next).toEqual([]);
  });

  // `@` stands for the bad command, and «…» for what the action adds. `%` is the comment.
  const STEP = 'on: push\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps:\n';
  test.each([
    ['a.sh', '#!/bin/sh\n@« %»\n@\n'],
    ['b.sh', 'a\r\n«%\r\n»@ # why\r\n'],
    ['c.sh', 'a\nif b; then\n«  %\n»  @ \\\n    c\nfi\n'],
    ['d.sh', '@ # quahog disable=backquotes«,version-redirect»\n'],
    ['e.sh', "a\n«%\n»@ 'b\nc'\n"],
    ['f.sh', '@ \\\n  b\n'],
    ['Dockerfile', 'FROM python\n«%\n»RUN a && \\\n  @\nRUN @\n'],
    ['Makefile', 'a:\n«%\n»\t@\n\tb\n'],
    ['.github/workflows/a.yml', `${STEP}      - run: @« %»\n`],
    ['.github/workflows/b.yml', `${STEP}      - run: |\n          @« %»\n          @\n`],
    ['.github/workflows/c.yml', `${STEP}«      %\n»      - run: >\n          @\n          b\n`],
    ['package.json', '{ "scripts": {\n  "a": "@"\n} }\n'],
  ])('disables a rule for one line of %s, where a comment can', async (name, marked) => {
    const filled = marked.replaceAll('@', BAD).replace('%', '# quahog disable=version-redirect');
    const [uri, before, after] = [uriOf(name), filled.replace(/«[^]*»/, ''), filled.replace(/[«»]/g, '')];
    const { range } = (await server.open(uri, before)).find(({ code }) => code === 'version-redirect');
    const action = (await server.actionsAt(uri, range)).find(({ title }) => title.startsWith('Disable version-'));
    expect(action ? applied(before, uri, action.edit) : before).toBe(after);
  });
});
