import { Tree } from '../engine/tree.js';
import { perTree } from './per-tree.js';

const MOST_STEPS = 32;

/** The steps, `RUN`s or recipe lines that run before this one, each in a shell of its own. The latest comes first. */
export const earlierStepsOf = perTree(({ snippet, checked }): Tree[] => {
  const trees: Tree[] = [];
  for (let step = snippet.origin?.previous; step && trees.length < MOST_STEPS; step = step.origin?.previous) {
    const tree = checked?.get(step.excerpt);
    if (tree) trees.push(tree);
  }
  return trees;
});
