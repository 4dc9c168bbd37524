import type { For, SimpleCommand, Word } from '@quahog/lexer';
import { knownText, type Tree } from '../engine/tree.js';
import { activeText } from '../queries/patterns.js';
import { fitsGlob, folderOf, resolvePath } from '../queries/repository-paths.js';
import { workingFolderOf } from './working-folder.js';

const MOST_WORDS = 50;

/** The files of the repository that a `**` is meant for, and that the command does not get. */
export function filesLostBy(tree: Tree, owner: SimpleCommand | For, word: Word): string[] {
  const { repository } = tree;
  const words = owner.words ?? [];
  // Only some shells expand braces, so what becomes of them depends on the system.
  const isPlain = knownText(word) === activeText(word) && !/[?[{]/.test(activeText(word));
  if (!repository || !isPlain || words.length > MOST_WORDS) return [];
  const folder = workingFolderOf(tree, owner);
  const pattern = resolvePath(folder, activeText(word));
  if (pattern === undefined) return [];

  const files = repository.files(folderOf(pattern.slice(0, pattern.indexOf('*'))));
  // A pattern that matches nothing reaches the program, which may expand it well.
  if (!files.some((file) => fitsGlob(pattern, file, false))) return [];
  const given = words.flatMap((each) => resolvePath(folder, knownText(each)) ?? []);
  const isGiven = (file: string) => given.some((other) => fitsGlob(other, file, false) || file.startsWith(`${other}/`));
  return files.filter((file) => fitsGlob(pattern, file, true) && !isGiven(file));
}
