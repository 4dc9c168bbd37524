import fc from 'fast-check';
import { parse, print } from 'quahog';
import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../support/programs.js';
import { systemScripts } from '../support/system-scripts.js';
import { anyScript, damagedScript } from '../support/texts.js';

/** `bash -n` exits with 0 after a fault in `[[ ]]`, so its complaints count too. */
function bashAccepts(source) {
  const { status, stderr } = runShell('bash -O extglob -n', source);
  return status === 0 && !/syntax error|expected/.test(stderr);
}

const accepts = (source) => parse(source, { tolerant: true }).errors.length === 0;

describe.skipIf(lacks('bash'))('against bash -n', () => {
  test.each([
    'for x do :; done',
    'for in in in; { :; }',
    'for x; in a; do :; done',
    'case in in in) ;; (esac) esac',
    'case a in esac',
    'if (a) then { b; } fi',
    '{ a; } >f }',
    'a=(1)b',
    'a b=(1)',
    '>f declare a=(1)',
    'declare >f a=(1)',
    'a=1 >f b=(1)',
    'a[1 2]',
    'a[1',
    '! ;',
    '! &',
    '(!)',
    'time',
    'a | ! b',
    'a | time b',
    'time -p -- ! a',
    'function if { :; }',
    'function f (a)',
    'a=1() { :; }',
    'coproc a b',
    'coproc a (b)',
    'coproc ! a',
    'a >&-b',
    'a >& 2>f',
    'a > 2>f',
    'a $((b) ; if )',
    '((a) ; if )',
    '((a) )',
    'a $@(b)',
    'a $$(b)',
    '[[ a =~ (b c)|d ]]',
    '[[ a =~ && b ]]',
    '[[ ( a =~ ) ]]',
    '[[ a =~ ]]',
    '[[ a =~ ; ]]',
    '[[ a < b ]]',
    '[[ a b ]]',
    '[[\na == b\n]]',
    'a $(b <<E\nc\nE)',
    'a $(b <<E)\nc\nE',
    'a <<E',
    'a $(#)',
    'a &\\\n& b',
    'in',
    'a; ;',
  ])('%j', (source) => expect(accepts(source)).toBe(bashAccepts(source)));

  test('an empty regular expression gets quotes only where it needs them', () => {
    const tree = parse('[[ a =~ && ( b =~ ) ]]');
    expect(print(tree)).toBe('[[ a =~ && ( b =~ ) ]]');
    tree.body[0].condition.operands.pop();
    expect(runShell('bash', print(tree)).status).toBe(0);
  });

  test('generated and damaged scripts get the same verdict, but for a few oddities of Bash', () => {
    const scripts = [...fc.sample(anyScript, 200), ...fc.sample(damagedScript, 400)];
    const different = scripts.filter((source) => accepts(source) !== bashAccepts(source));
    expect(different.length, JSON.stringify(different)).toBeLessThan(scripts.length * 0.03);
  });

  // QUAHOG_ALL_SCRIPTS reads all of /usr/share, and asks bash about every script.
  test(
    "the machine's own scripts print back exactly, and stay valid with minimal quoting",
    { timeout: 600_000 },
    () => {
      const isThorough = Boolean(process.env.QUAHOG_ALL_SCRIPTS);
      const all = systemScripts(['/usr/bin', isThorough ? '/usr/share' : '/usr/share/bash-completion']);
      const valid = all.filter((_, index) => isThorough || index % 8 === 0).filter(({ source }) => bashAccepts(source));
      for (const { path, source } of valid) {
        const tree = JSON.parse(JSON.stringify(parse(source)));
        expect(print(tree, { quoting: 'preserve' }), path).toBe(source);
        expect(bashAccepts(print(tree)), path).toBe(true);
      }
      if (isThorough) console.log(`${valid.length} of ${all.length} scripts are valid, and all of those print back`);
    },
  );
});
