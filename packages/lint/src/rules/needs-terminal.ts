import { HOLE } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { setOf } from '../queries/commands.js';
import { programCalls, readOptions, type ProgramCall } from '../queries/program-calls.js';
import { textWithHoles } from '../queries/words.js';

/** CircleCI and Travis give each job a terminal. */
const HAS_NO_TERMINAL = setOf('github-actions gitlab-ci azure-pipelines');

const DOCKER_VALUED = setOf(
  'e v w u p l h m a c env volume workdir user publish name network entrypoint platform mount env-file label',
);
const ASSUMES_YES =
  /^(?:-[a-zA-Z]*[ys][a-zA-Z]*|-qq|-q=?2|--(?:yes|assume-?yes|force-yes|dry-run|simulate|print-uris))$/;

const step = (command: string) => `jobs:\n  test:\n    steps:\n      - run: ${command}\n`;

export const needsTerminal: Rule = {
  summary: 'A command that needs a terminal or an answer, in CI or in the build of an image.',
  reason:
    '`docker run -it` fails with "the input device is not a TTY" in GitHub Actions, GitLab CI and Azure Pipelines. ' +
    'In a Dockerfile, `apt-get install` without `-y` gives up as soon as it has a question.',
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    if (HAS_NO_TERMINAL.has(tree.host) && !tree.snippet.origin?.isNested) {
      for (const call of programCalls(tree, 'docker')) checkDocker(call, report);
    }
    if (tree.host !== 'dockerfile') return;
    for (const call of programCalls(tree, 'apt-get', 'apt', 'yum', 'dnf')) checkInstall(tree, call, report);
  },
  examples: {
    file: '.github/workflows/ci.yml',
    bad: ['docker run --rm -it app test', 'docker exec -i -t db ls'].map(step),
    good: ['docker run --rm -t app test', 'docker run -dit app', 'docker run app ls -it', 'docker exec -i db psql'].map(
      step,
    ),
  },
};

function checkDocker({ args: [subcommand, ...args] }: ProgramCall, report: Report): void {
  if (!/^(?:run|exec)$/.test(knownText(subcommand) ?? '')) return;
  const {
    options,
    operands: [image],
  } = readOptions(args, DOCKER_VALUED);
  const named = (...names: string[]) =>
    options.find(({ name, word }) => names.includes(name) && word.start < (image?.start ?? Infinity));
  const terminal = named('t', 'tty');
  const isDetached = options.some(({ name }) => name === 'd' || name === 'detach');
  if (terminal && named('i', 'interactive') && !isDetached)
    report(terminal.word, 'this job has no terminal, so Docker fails; leave out `-t` or `-i`');
}

function checkInstall(tree: Tree, { node, program, args }: ProgramCall, report: Report): void {
  const texts = args.map(textWithHoles);
  const install = args[texts.indexOf('install')];
  if (!install || texts.some((text) => ASSUMES_YES.test(text) || text === HOLE)) return;
  if (tree.parentOf(node)?.type === 'Pipeline' || /assume-?yes/i.test(tree.file)) return;
  // It asks nothing if the packages need no others, and a base image may have settled the question.
  report(install, `if \`${program}\` asks whether to go on, the build fails; add \`-y\``, undefined, {
    isDoubtful: true,
  });
}
