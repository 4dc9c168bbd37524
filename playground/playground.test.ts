// Uses the page in headless Chromium, served by the script behind `npm run playground`.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { findProgram, lacks, runShell } from '../test/support/programs.js';
import { EXAMPLES } from './src/model/examples.js';

const QUIET = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

describe.skipIf(lacks('chromium'))('the playground', () => {
  let server, address, browser, page, problems;

  beforeAll(async () => {
    server = spawn(process.execPath, [fileURLToPath(new URL('serve.js', import.meta.url))]);
    address = await new Promise((resolve, reject) => {
      server.stdout.once('data', (line) => resolve(/http:\S+/.exec(line)[0]));
      server.once('exit', () => reject(new Error(String(server.stderr.read()))));
    });
    const chromiumSandbox = process.getuid?.() !== 0;
    browser = await chromium.launch({ executablePath: findProgram('chromium'), args: QUIET, chromiumSandbox });
  });

  afterAll(async () => {
    server?.kill();
    await browser?.close();
  });

  beforeEach(async () => {
    page = await browser.newPage();
    problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on(
      'request',
      (request) => /^http/.test(request.url()) && !request.url().startsWith(address) && problems.push(request.url()),
    );
  });

  afterEach(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });

  const open = (state) => page.goto(`${address}#${new URLSearchParams(state)}`);
  const texts = (selector) => page.locator(selector).allTextContents();
  const editorText = async () => (await texts('.cm-line')).join('\n');
  const marked = async () => (await texts('.marked')).join('');
  const editor = () => page.getByRole('textbox', { name: 'Type a command' });

  test('is served to this computer only', () => expect(new URL(address).hostname).toBe('127.0.0.1'));

  test('shows a typed command, and keeps it in the address', async () => {
    await page.goto(address);
    await editor().fill(`"printf" '[%s]' "it's" a\\ b *.js`);
    await eventually(() => texts('#arguments li')).toEqual(['printf', '[%s]', "it's", 'a b', '*.js']);
    await page.reload();
    expect(await texts('#arguments .expanded')).toEqual(['*.js']);
    expect((await texts('#minimal'))[0]).toMatch(/^printf /);
    const lines = await texts('#quoting dd');
    expect(lines).toHaveLength(6);
    expect(String(runShell('sh', lines[0]).stdout)).toBe("[it's][a b][*.js]");
  });

  test('knows a pasted file, and marks a node of the chosen command in it', async () => {
    await page.goto(address);
    await editor().fill('{ "scripts": { "a": "ls", "b": "echo \\"x y\\"" } }');
    await eventually(() => texts('#kind option:checked')).toEqual(['Automatic (package.json)']);
    await page.getByLabel('Command in this file').selectOption({ index: 0 });
    expect(await texts('#arguments li')).toEqual(['ls']);
    await page.getByLabel('Command in this file').selectOption({ index: 1 });
    await page.getByRole('treeitem', { name: 'DoubleQuoted' }).hover();
    expect(await marked()).toBe('\\"x y\\"');
  });

  test('applies fixes and a rewrite, escaped for the file', async () => {
    await open({
      text: '{"scripts":{"a":"rm $DIR","b":"a=`b`"}}',
      pattern: 'rm {{a...}}',
      replacement: 'rm -f {{a...}}',
    });
    await page.getByRole('button', { name: 'Apply safe fixes' }).click();
    await eventually(() => texts('#findings li')).toHaveLength(1);
    await page.getByRole('button', { name: 'Fix (unsafe)' }).click();
    await eventually(() => texts('#findings-summary')).toEqual(['None.']);
    await page.getByRole('button', { name: 'Apply the rewrite' }).click();
    expect(JSON.parse(await editorText()).scripts).toEqual({ a: 'rm -f "$DIR"', b: 'a=$(b)' });
  });

  test('shows the bugs in pasted steps before the habits', async () => {
    await open({ text: '- run: echo "`date`"\n- run: pip install a>=1\n' });
    expect(await texts('#findings b')).toEqual(['correctness', 'style']);
    expect(await texts('#findings-summary')).toEqual(['1 correctness, 1 style.']);
  });

  test('every example fits a phone, and each pattern matches', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    await page.goto(address);
    for (const { label, text, pattern } of EXAMPLES) {
      await page.getByLabel('Example').selectOption(label);
      expect(await editorText()).toBe(text);
      expect(await page.locator('#rewrite ins').count(), label).toBe(pattern ? 1 : 0);
      expect(await page.evaluate('document.documentElement.scrollWidth'), label).toBe(320);
    }
  });

  test('Tab passes through the editor to the tree, where the arrow keys mark nodes', async () => {
    await open({ text: 'ls one' });
    await editor().focus();
    for (const key of ['Tab', 'End']) await page.keyboard.press(key);
    expect(await marked()).toBe('one');
    await page.keyboard.press('ArrowUp');
    expect(await marked()).toBe('ls');
    await page.keyboard.press('Tab');
    expect([await marked(), await editorText()]).toEqual(['', 'ls one']);
  });

  test('shows markup as text', async () => {
    const markup = '<u id=mine>x</u>';
    await open({ text: `rm $A'${markup}'; ls '${markup}'`, pattern: 'ls {{a}}', replacement: `cat '${markup}' {{a}}` });
    for (const panel of ['#tree', '#arguments', '#minimal', '#quoting', '#rewrite']) {
      expect((await texts(panel))[0], panel).toContain(markup);
    }
    expect(await page.locator('#mine').count()).toBe(0);
  });

  test.for([
    ['nonsense', '#notice', 'holds no command'],
    ['text=%E0%A4%A&kind=constructor', '#notice', 'unknown kind'],
    [`text=${'a'.repeat(100_000)}`, '#notice', 'too long'],
    ['text={&kind=package-json', '#findings', 'Line 1'],
    [`text=${'$('.repeat(5000)}`, '#findings', 'deep'],
    ['text=if', '#findings', 'syntax-error'],
    ['text=ls&pattern=(', '#rewrite .error', ''],
    [`text=${'rm+$a;'.repeat(5000)}`, '#findings-summary', 'first 50'],
  ])('explains the bad or huge link number %#', async ([fragment, panel, words]) => {
    await page.goto(`${address}#${fragment}`);
    expect((await texts(panel))[0]).toContain(words);
  });

  test('says when the text no longer fits in a link', async () => {
    await page.goto(address);
    await editor().fill('a'.repeat(70_000));
    await eventually(() => texts('#notice')).toEqual([expect.stringContaining('too long for a link')]);
    expect(new URL(page.url()).hash).toBe('');
  });

  test('works without a server, and links to the diagrams', async () => {
    await page.goto(new URL('dist/index.html', import.meta.url).href);
    expect(await page.getByRole('treeitem').count()).toBeGreaterThan(0);
    await page.getByRole('link', { name: 'Grammar diagrams' }).click();
    await eventually(() => page.locator('#diagrams svg').count()).toBeGreaterThan(10);
  });
});
