import type { Word } from '@quahog/lexer';
import type { Rule } from '../engine/rule.js';
import { knownText } from '../engine/tree.js';
import { programNamedBy, setOf } from '../queries/commands.js';
import { nearestName } from '../queries/spelling.js';
import { localCalls, mayFail } from '../repository/local-calls.js';
import { folderOf, resolvePath } from '../queries/repository-paths.js';
import { workingFolderOf } from '../repository/working-folder.js';
import { manifest } from './package-scripts.js';

const INTERPRETERS = setOf('bash sh node tsx ts-node python python3 ruby perl');
const SCRIPT_ENDING = /\.(?:sh|bash|[cm]?[jt]s|py|rb|pl)\b/;
const SCRIPT_PATH = new RegExp(String.raw`^[\w./-]+(${SCRIPT_ENDING.source})$`);

export const missingFile: Rule = {
  summary: 'A script of the repository that is called by a misspelt path.',
  reason: `A script that is not there may be built or downloaded first. So it is reported only if its folder has one of nearly
the same name. The rule needs the repository, so only the command and the server report it.`,
  severity: 'error',
  category: 'correctness',
  holdsForAnyShell: true,
  check(tree, report) {
    const { repository } = tree;
    if (!repository || tree.host === 'shell-script' || !SCRIPT_ENDING.test(tree.text)) return;
    for (const { node, name, args } of localCalls(
      tree,
      (word) => isPath(word) || INTERPRETERS.has(programNamedBy(word)),
    )) {
      const word = INTERPRETERS.has(programNamedBy(name)) ? args[0]?.word : name;
      const [written, ending = ''] = SCRIPT_PATH.exec(knownText(word) ?? '') ?? [];
      const path = written && resolvePath(workingFolderOf(tree, node), written);
      if (!word || !path || repository.has(path) || mayFail(tree, node)) continue;
      const siblings = repository
        .files(folderOf(path))
        .filter((file) => file.endsWith(ending) && folderOf(file) === folderOf(path));
      const meant = nearestName(stemOf(path), siblings.map(stemOf));
      // `setup2.sh` is a name of its own, and in a short name one letter is much.
      if (!meant || meant.length < 4 || withoutDigits(meant) === withoutDigits(stemOf(path))) continue;
      report(word, `there is no ${path}; did you mean \`${meant}${ending}\`?`);
    }
  },
  examples: {
    file: 'package.json',
    repository: { 'scripts/build.js': '', 'scripts/release.sh': '' },
    bad: ['node scripts/biuld.js', './scripts/relase.sh', 'cd scripts && sh Release.sh'].map(manifest),
    good: ['node scripts/build.js', 'node dist/build.js', 'node scripts/build.mjs', 'node scripts/build2.js'].map(
      manifest,
    ),
  },
};

function isPath(word: Word): boolean {
  return knownText(word)?.includes('/') === true;
}

function stemOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
}

function withoutDigits(name: string): string {
  return name.replace(/\d/g, '');
}
