import { relative, sep } from 'node:path';

/** The path from `folder`, with forward slashes. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

/** The path from `folder` with forward slashes, if it lies inside. */
export function pathWithin(folder: string, path: string): string | undefined {
  const within = pathFrom(folder, path);
  return /^(?:$|\.\.(?:\/|$)|[A-Za-z]:\/)/.test(within) ? undefined : within;
}
