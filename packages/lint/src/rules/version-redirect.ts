import { surround } from '@quahog/excerpts';
import type { Redirect, SimpleCommand } from '@quahog/lexer';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { programOf } from '../queries/commands.js';

const INSTALLS: ReadonlySet<string | undefined> = new Set(['install', 'add', 'i', 'require']);

export const versionRedirect: Rule = {
  summary: 'An unquoted version range such as `pkg>=1.2`, which the shell reads as a redirect.',
  reason: `\`pip install requests>=2.28\` installs any version of \`requests\`, and writes its output to a file named \`=2.28\`. Put the
requirement in quotes. A comparison such as \`[ "$a" >= 2 ]\` is a redirect too, and is reported without a fix.`,
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const command of tree.all('SimpleCommand')) {
      if (command.redirects.length === 0) continue;
      const installs = command.words.some((word) => INSTALLS.has(knownText(word)));
      const wordEnds = new Map(command.words.slice(1).map((word) => [word.end, word.start]));
      for (const run of runsOf(command)) {
        const [first] = run;
        const start = wordEnds.get(first.start);
        if (!isVersionBound(tree, first, installs && start !== undefined)) continue;
        const span = { start: start ?? first.start, end: (run.at(-1) ?? first).end };
        const isBare = start !== undefined && /^[\w.,*@/<>=!~[\]-]+$/.test(tree.sourceOf(span));
        const message = `the shell reads \`${first.operator}\` as a redirect, so ${consequenceIn(command)}`;
        report(span, message, isBare && !isTest(command) ? unsafeFix(...surround(span, '"')) : undefined);
      }
    }
  },
  examples: {
    bad: [
      ['pip install requests>=2.28', 'pip install "requests>=2.28"'],
      ['pip install a[b]>=1,<2 c', 'pip install "a[b]>=1,<2" c'],
      ['pip install numpy<2', 'pip install "numpy<2"'],
      ['apk add curl>8.1-r0', 'apk add "curl>8.1-r0"'],
      'pip install a >= 1.2',
      '[ "$a" >= 2 ]',
    ],
    good: ['pip install "requests>=2.28"', 'pip install a==1.2 >log', 'echo a>1.2', 'npm install >1.log'],
  },
};

function isTest(command: SimpleCommand): boolean {
  return programOf(command) === '[' || programOf(command) === 'test';
}

function consequenceIn(command: SimpleCommand): string {
  return isTest(command) ? 'nothing is compared; write `-ge` or `-le`' : 'the version is lost; quote the requirement';
}

/** The redirects of a command, with those that touch put together, as in `>=1,<2`. */
function runsOf({ redirects }: SimpleCommand): [Redirect, ...Redirect[]][] {
  const runs: [Redirect, ...Redirect[]][] = [];
  for (const redirect of redirects) {
    const run = runs.at(-1);
    if (run?.at(-1)?.end === redirect.start) run.push(redirect);
    else runs.push([redirect]);
  }
  return runs;
}

function isVersionBound(tree: Tree, redirect: Redirect, followsPackage: boolean): boolean {
  const source = tree.sourceOf(redirect);
  return (
    /^[<>]=(?:$|v?\d|["$\ue000])/.test(source) ||
    (followsPackage && /^[<>]\d[\d.*]*(?:-r\d+|(?:a|b|rc)\d+)?(?:$|,)/.test(source))
  );
}
