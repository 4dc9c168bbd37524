import { addTo } from '@quahog/excerpts';
import type { Parameter } from '@quahog/lexer';
import type { Tree } from '../engine/tree.js';
import { perTree } from '../queries/per-tree.js';
import { testsOf } from '../queries/tests.js';
import { settingsIn, type Setting } from './assignments.js';

/** For each variable, the places where the script sets it, in source order. */
export const settingsByName = perTree((tree): ReadonlyMap<string, readonly Setting[]> => {
  const settings = new Map<string, Setting[]>();
  for (const setting of settingsIn(tree)) addTo(settings, setting.name, setting);
  return settings;
});

/** For each variable, the places in source order where the script allows for it to be empty: tests and defaults. */
export const checksByName = perTree((tree): ReadonlyMap<string, readonly Parameter[]> => {
  const asked = new Set(testsOf(tree).flatMap(({ operands }) => operands));
  for (const { subject } of tree.all('Case')) asked.add(subject);
  const checks = new Map<string, Parameter[]>();
  for (const use of tree.all('Parameter').toSorted((a, b) => a.start - b.start)) {
    if (/[-=?+]/.test(use.operator ?? '') || isWholeOf(tree, use, asked)) addTo(checks, use.name, use);
  }
  return checks;
});

/** Whether the expansion is all of one of these words, or all but the `x` of `"x$name"`. */
function isWholeOf(tree: Tree, use: Parameter, words: ReadonlySet<unknown>): boolean {
  const parent = tree.parentOf(use);
  const word = parent?.type === 'DoubleQuoted' ? tree.parentOf(parent) : parent;
  return word !== undefined && words.has(word) && word.end - word.start <= use.end - use.start + '"x"'.length;
}
