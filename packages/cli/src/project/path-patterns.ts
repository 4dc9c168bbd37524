import ignore from 'ignore';
import { pathWithin } from './files.js';

/** Whether patterns match a path, or `undefined` if none of them speaks of it. */
export type Patterns = (path: string, isFolder?: boolean) => boolean | undefined;

/** Patterns in the syntax of .gitignore, for the paths under `folder`. */
export function patternsIn(folder: string, lines: string | readonly string[]): Patterns {
  if (lines.length === 0) return () => undefined;
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  return (path, isFolder) => {
    const within = pathWithin(folder, path);
    if (within === undefined) return undefined;
    const { ignored, unignored } = matcher.test(isFolder ? `${within}/` : within);
    return ignored || (unignored ? false : undefined);
  };
}
