import { makeTargetsIn, type MakeTargets } from '@quahog/hosts';
import type { Word } from '@quahog/lexer';
import { isListed, readOptions, type OptionSyntax } from '@quahog/semantic';
import type { Repository } from '../engine/repository.js';
import type { Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { programNamedBy } from '../queries/commands.js';
import { nearestName } from '../queries/spelling.js';
import { fixedValueOf, localCalls, mayFail } from '../repository/local-calls.js';
import { fitsWildcards, pathIn, resolvePath } from '../queries/repository-paths.js';
import { workingFolderOf } from '../repository/working-folder.js';

const MAKE: OptionSyntax = {
  flags: '-B -e -k -s -w --always-make --keep-going --silent --quiet --no-print-directory',
  values: '-C --directory -f --file',
  optional: '-j --jobs -l -O --output-sync',
  permutes: true,
};

/** In the order in which Make looks for them. */
const MAKEFILES = ['GNUmakefile', 'makefile', 'Makefile'];

/** Beside one of these, the Makefile may be written anew before Make runs. */
const GENERATORS = ['configure', 'configure.ac', 'Makefile.am', 'Makefile.in', 'Makefile.PL', 'CMakeLists.txt'];

/** Make needs no rule for a file that is there, or that it can build from one of these. */
const SOURCE_ENDINGS = ['', '.c', '.cc', '.cpp', '.s', '.S', '.f', '.sh'];

const MOST_FILES = 50;

const recipe = (command: string) => `build:\n\tcc -o app app.c\nall:\n\t${command}\n`;

export const missingTarget: Rule = {
  summary: 'A call of `make` with a target that the Makefile does not have.',
  reason: `Make stops with "No rule to make target". The rule follows \`cd\`, \`-C\`, \`-f\`, includes and pattern rules. It skips
a Makefile that is generated or computes its targets. It needs the repository, so only the command and the server
report it.`,
  severity: 'error',
  category: 'correctness',
  holdsForAnyShell: true,
  check(tree, report) {
    const { repository } = tree;
    if (!repository || (tree.host !== 'makefile' && !tree.text.includes('make'))) return;
    for (const { node, args } of localCalls(tree, (name) => namesMake(tree, name))) {
      const { options, rest = [] } = readOptions(args, MAKE);
      const valuesOf = (names: string) =>
        options.filter(({ name }) => isListed(names, name)).map(({ value }) => fixedValueOf(value));
      const goals = rest.filter(({ value }) => /^[a-z][\w-]*$/i.test(value));
      // A computed argument may be `-C folder`.
      if (goals.length === 0 || rest.some(({ value }) => value.startsWith('\0')) || mayFail(tree, node)) continue;
      const folder = valuesOf('-C --directory').reduce(resolvePath, workingFolderOf(tree, node));
      const has = (name: string) => folder !== undefined && repository.has(pathIn(folder, name));
      if (folder === undefined || GENERATORS.some(has)) continue;
      const named = valuesOf('-f --file');
      const makefiles = named.length > 0 ? named : [MAKEFILES.find(has)];
      const targets = targetsOf(repository, tree.file, folder, makefiles);
      if (!targets) continue;
      for (const goal of goals) {
        if (targets.some((target) => fitsWildcards(target, goal.value))) continue;
        if (SOURCE_ENDINGS.some((ending) => has(goal.value + ending))) continue;
        const meant = nearestName(goal.value, targets);
        const problem = `${resolvePath(folder, makefiles[0])} has no target \`${goal.value}\``;
        report(goal, meant ? `${problem}; did you mean \`${meant}\`?` : `${problem}; add it, or correct the call`);
      }
    }
  },
  examples: {
    file: 'Makefile',
    repository: {},
    bad: ['$(MAKE) biuld', 'make -j 4 CC=clang build test'].map(recipe),
    good: ['$(MAKE) build', '$(MAKE) -C docs html', 'cd docs && make html', '$(MAKE) $(FLAGS) html'].map(recipe),
  },
};

function namesMake(tree: Tree, name: Word): boolean {
  if (programNamedBy(name) === 'make') return true;
  if (tree.host !== 'makefile' || programNamedBy(name) !== undefined) return false;
  const { start, end } = tree.locate(name);
  return /^\$[({]MAKE[)}]$/.test(tree.file.slice(start, end));
}

const parsedMakefiles = () => new Map<string, MakeTargets>();

/** The targets of Makefiles and of all that they include, if every file can be read. */
function targetsOf(
  repository: Repository,
  ownText: string,
  folder: string,
  names: readonly (string | undefined)[],
): string[] | undefined {
  const parsed = repository.once(parsedMakefiles);
  const paths = new Set(names.map((name) => resolvePath(folder, name)));
  const targets: string[][] = [];
  for (const path of paths) {
    const text = path === repository.path ? ownText : path && repository.read(path);
    if (!text || paths.size > MOST_FILES) return undefined;
    const found = parsed.get(text) ?? makeTargetsIn(text);
    // In the server, each key that is pressed gives the file a new text.
    if (text !== ownText || parsed.size < MOST_FILES) parsed.set(text, found);
    targets.push(found.names);
    for (const name of found.includes) paths.add(resolvePath(folder, name));
  }
  return targets.flat();
}
