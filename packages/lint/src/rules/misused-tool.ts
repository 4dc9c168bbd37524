import { bareText } from '@quahog/lexer';
import { countOf, HOLE } from '@quahog/semantic';
import type { Report, Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { setOf } from '../queries/commands.js';
import { hasAllArguments, programCalls, readOptions, type ProgramCall } from '../queries/program-calls.js';
import { textWithHoles } from '../queries/words.js';

type Check = (tree: Tree, call: ProgramCall, report: Report) => void;

const BUILD_VALUED = setOf(`
  t f o m tag file output build-arg build-context target platform label cache-from cache-to network progress secret ssh
  builder iidfile metadata-file add-host annotation attest allow
`);

/** Options of test runners, linters and compilers that npm has not, and so swallows. */
const FOR_SCRIPT = /^--(?:fix|watch|watchAll|coverage|write|check|runInBand|updateSnapshot|noEmit|max-warnings)(?:=|$)/;

const SHELL_ONLY = setOf('cd source . export ulimit umask alias');

const CHECKS: Readonly<Record<string, Check>> = {
  cp: checkTwoOperands,
  'cross-env': checkCrossEnv,
  docker: checkDockerBuild,
  grep: checkGrep,
  mv: checkTwoOperands,
  npm: checkNpmRun,
  sed: checkSedInPlace,
  sudo: checkSudo,
  tar: checkTar,
  tr: checkTr,
};

export const misusedTool: Rule = {
  summary: 'Arguments with which an everyday program fails, or does something else.',
  reason:
    '`cp` and `mv` need a destination, and `docker build` a context. `npm run` keeps the options before `--` for itself. ' +
    '`tr` reads no file, and `sudo` runs no builtin. The `f` of `tar` takes the letters after it for the archive. Only ' +
    "the sed of macOS takes `-i ''`; `-i.bak` works everywhere.",
  severity: 'error',
  category: 'correctness',
  check(tree, report) {
    for (const [program, check] of Object.entries(CHECKS)) {
      for (const call of programCalls(tree, program)) check(tree, call, report);
    }
  },
  examples: {
    bad: [
      'docker build --tag app:latest',
      'cp -r "$from/$to"',
      'npm run lint --fix',
      'cross-env NODE_ENV=test && jest',
      "sed -i '' 's/a/b/' file",
      "cat a | sed -i 's/a/b/'",
      'sudo cd /root',
      'tar -cfz site.tgz site',
      'tr -d . "$version"',
      'tr [:upper:] [:lower:]',
      'grep "-j LOG" rules',
    ],
    good: [
      'docker build --tag app:latest .',
      'cp -r "$from" "$to"; cp a{,.bak}; mv $both; ls | xargs mv -t old; cp --help',
      'npm run lint --silent -- --fix',
      "sed -i.bak 's/a/b/' file",
      "if [ \"$(uname)\" = Darwin ]; then sed -i '' 's/a/b/' file; fi",
      'tar -czf site.tgz site; tar cfz site.tgz site; tr -ds a b',
      'grep -e "-j LOG" rules; grep -- "-j LOG" rules',
    ],
  },
};

function checkTwoOperands(tree: Tree, call: ProgramCall, report: Report): void {
  const {
    operands: [only, other],
    has,
  } = readOptions(call.args, setOf('t target-directory'));
  if (!only || other || has('t', 'target-directory') || !hasAllArguments(tree, call)) return;
  report(only, `\`${call.program}\` gets one name, and fails; it needs a source and a destination`);
}

function checkCrossEnv(tree: Tree, { node, args }: ProgramCall, report: Report): void {
  const isFollowed = node.end < tree.text.trimEnd().length;
  if (!isFollowed || args.length === 0 || !args.every((word) => /^\w+=/.test(textWithHoles(word)))) return;
  report(node, '`cross-env` sets these only for a command that it starts; put the command right after them');
}

function checkDockerBuild(tree: Tree, call: ProgramCall, report: Report): void {
  const args = call.args.slice(knownText(call.args[0]) === 'buildx' ? 1 : 0);
  if (knownText(args[0]) !== 'build') return;
  const { operands, options, has } = readOptions(args.slice(1), BUILD_VALUED);
  // A value that is split is hardly meant to bring the context.
  const values = new Set(options.flatMap(({ value }) => value ?? []));
  const isComplete = hasAllArguments(tree, {
    ...call,
    args: args.filter((word) => !values.has(word) || textWithHoles(word) === HOLE),
  });
  if (operands.length > 0 || has('help', 'h') || !isComplete) return;
  report(call.node, '`docker build` gets no context, and fails; add a folder, such as `.`');
}

function checkGrep(_tree: Tree, { args }: ProgramCall, report: Report): void {
  const index = args.findIndex((word) => /^(?:-[a-zA-Z-]+ \S|->|---)/.test(textWithHoles(word)));
  const word = args[index];
  const isMarked = args.slice(0, index).some((before) => /^-(?:-|\w*e|-regexp)$/.test(textWithHoles(before)));
  if (word && !isMarked && !/^-\w*[eABCm] /.test(textWithHoles(word)))
    report(word, '`grep` takes this for options; put `-e` before it');
}

function checkNpmRun(_tree: Tree, { args }: ProgramCall, report: Report): void {
  if (!/^(?:run|run-script|test)$/.test(knownText(args[0]) ?? '')) return;
  const word = args.find((each) => knownText(each) === '--' || FOR_SCRIPT.test(textWithHoles(each)));
  if (word && knownText(word) !== '--')
    report(word, 'npm keeps this option for itself; put `--` before it to pass it to the script');
}

function checkSedInPlace(tree: Tree, call: ProgramCall, report: Report): void {
  const [option, suffix, other] = call.args.slice(call.args.findIndex((word) => knownText(word) === '-i'));
  if (knownText(option) !== '-i' || !suffix) return;
  if (call.args.length === 2 && !other && hasAllArguments(tree, call) && !textWithHoles(suffix).startsWith('-')) {
    return report(call.node, '`sed -i` gets no file, and fails; name one, or leave out `-i`');
  }
  // A file that knows of both systems has likely chosen this branch for the right one.
  if (knownText(suffix) !== '' || /darwin|mac ?os|osx|bsd|gnu|gsed|uname|brew|xcode/i.test(tree.file)) return;
  const isOnLinux = tree.host === 'dockerfile' || (tree.host === 'github-actions' && tree.file.includes('ubuntu-'));
  report(suffix, "on Linux, sed takes `''` for its script or a file, and fails; write `-i.bak`", undefined, {
    isDoubtful: !isOnLinux,
  });
}

function checkSudo(_tree: Tree, { args: [name] }: ProgramCall, report: Report): void {
  if (name && SHELL_ONLY.has(knownText(name)))
    report(name, "`sudo` runs programs, and this is a builtin of the shell; use `sudo sh -c '…'`");
}

function checkTar(_tree: Tree, { args }: ProgramCall, report: Report): void {
  const [first] = args;
  if (!first || !/^-[cxtvzjJ]*f[cxtvzjJ]{1,3}$/.test(knownText(first) ?? '')) return;
  report(first, '`tar` takes the letters after `f` for the name of the archive; put `f` last');
}

function checkTr(_tree: Tree, { args }: ProgramCall, report: Report): void {
  const { operands, has } = readOptions(args, setOf(''));
  const extra = operands[has('d') && !has('s') ? 1 : 2];
  if (extra && operands.every((word) => countOf(word) !== 'any')) {
    return report(extra, '`tr` takes no file or text, and fails; give it input with `<` or a pipe');
  }
  const pattern = operands.find((word) => /^\[.+\]$/.test(bareText(word) ?? ''));
  if (pattern)
    report(pattern, 'a file with a name of one letter would replace this set; quote it', undefined, {
      isDoubtful: true,
    });
}
