import { basename, join } from 'node:path';
import { compileRules, editCommands, RECIPES, rewriteFile, type CompiledRule, type Rewritten } from '@quahog/codemod';
import { badUsage } from '../../failure.js';
import { writeOutput } from '../../io/output.js';
import { filesUnder } from '../../project/discovery.js';
import { pathFrom } from '../../project/files.js';
import type { Project } from '../../project/project.js';
import type { ProjectFile } from '../../project/visit.js';
import { hintsFor, ruleOf } from '../search/pattern.js';
import { isFolder } from './mentions.js';
import type { RewriteFlags } from './register.js';
import { readRules } from './rules-file.js';
import { loadTransform } from './transform.js';

/** What a run of `rewrite` does, whichever way it was asked for. */
export interface Migration {
  paths: readonly string[];
  /** It also gives the rules that it has used. */
  apply(file: ProjectFile): Rewritten & { rules: readonly CompiledRule[] };
  /** The words of each phrase that names what is being replaced. */
  mentions: string[][];
  notes: readonly string[];
  /** For a run that finds nothing. */
  hints: readonly string[];
}

export async function migrationOf(
  operands: readonly string[],
  flags: RewriteFlags,
  project: Project,
): Promise<Migration> {
  const { unless = [], recipe, rules, transform } = flags;
  if (typeof recipe === 'string') return ofRecipe(recipe, operands, unless, project);
  if (rules !== undefined) return ofRules(excepting(unless)(readRules(rules)), operands);
  if (transform !== undefined) {
    if (unless.length > 0) throw badUsage('--unless cannot be used with --transform');
    const edit = await loadTransform(transform);
    const apply = ({ text, path, options }: ProjectFile) => ({ ...editCommands(text, path, edit, options), rules: [] });
    return { paths: operands, apply, mentions: [], notes: [], hints: [] };
  }

  const [match, replace] = operands;
  if (match === undefined) throw badUsage('give a pattern and a replacement, or --rules, --recipe or --transform');
  if (flags.delete) return ofRules([ruleOf({ match, unless, delete: true })], operands.slice(1));
  if (replace === undefined) throw badUsage('give a replacement, or --delete');
  return ofRules([ruleOf({ match, unless, replace })], operands.slice(2));
}

function ofRules(rules: readonly CompiledRule[], paths: readonly string[]): Migration {
  const hints = [...new Set(rules.flatMap(({ pattern }) => hintsFor(pattern)))];
  return { paths, apply: applying(() => rules), mentions: rules.map(leadingWordsOf), notes: [], hints };
}

function ofRecipe(name: string, paths: readonly string[], unless: readonly string[], project: Project): Migration {
  const recipe = RECIPES.get(name);
  if (!recipe) throw badUsage(`--recipe must be one of ${[...RECIPES.keys()].join(', ')}`);
  const { disk } = project;
  const top = paths.find(isFolder) ?? '.';
  const root = disk.repositoryRootOf(top) ?? top;
  const rulesFor = recipe.prepare({
    pathsNamed: (wanted) =>
      filesUnder(root, project, (path) => basename(path) === wanted).flatMap(({ path, failure }) =>
        failure ? [] : pathFrom(root, path),
      ),
    has: (path) => disk.has(join(root, path)),
    read: (path) => disk.textOf(join(root, path)),
  });
  const except = excepting(unless);
  // Most files have nothing for a recipe, and its rules take time to compile.
  const apply = applying(({ path, text, options: { host } }) =>
    recipe.mentions.some((word) => text.includes(word))
      ? except(compileRules(rulesFor({ path: pathFrom(root, path), text, host })))
      : [],
  );
  return { paths, apply, mentions: recipe.mentions.map((word) => [word]), notes: recipe.notes, hints: [] };
}

function applying(rulesFor: (file: ProjectFile) => readonly CompiledRule[]): Migration['apply'] {
  return (file) => {
    const rules = rulesFor(file);
    return { ...rewriteFile(file.text, file.path, rules, file.options), rules };
  };
}

/** Makes a function that adds the patterns of `--unless` to rules. */
function excepting(unless: readonly string[]): (rules: readonly CompiledRule[]) => CompiledRule[] {
  const patterns = unless.map((match) => ruleOf({ match }).pattern);
  return (rules) => rules.map((rule) => ({ ...rule, unless: [...rule.unless, ...patterns] }));
}

function leadingWordsOf({ pattern }: CompiledRule): string[] {
  const words = pattern.stages[0]?.words ?? [];
  const end = words.findIndex(({ kind }) => kind !== 'word');
  return words
    .slice(0, end < 0 ? undefined : end)
    .flatMap((word) => (word.kind === 'word' ? word.text.replace(/["']/g, '') : []));
}

export function listRecipes(): void {
  const width = Math.max(...Array.from(RECIPES.keys(), ({ length }) => length));
  for (const [name, { summary }] of RECIPES) writeOutput(`${name.padEnd(width)}  ${summary}\n`);
}
