/** Where a relative path leads from a folder of the repository, unless that is outside or the path is not fixed. */
export function resolvePath(folder: string | undefined, path: string | undefined): string | undefined {
  if (folder === undefined || path === undefined || /^[/~]|[$%:\\\0]/.test(path)) return undefined;
  const names: string[] = [];
  for (const name of `${folder}/${path}`.split('/')) {
    if (name === '..' && names.pop() === undefined) return undefined;
    if (name !== '' && name !== '.' && name !== '..') names.push(name);
  }
  return names.join('/');
}

export function pathIn(folder: string, name: string): string {
  return folder ? `${folder}/${name}` : name;
}

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** Whether a text fits a pattern in which `*` is any text. A regular expression could take very long. */
export function fitsWildcards(pattern: string, text: string): boolean {
  if (!pattern.includes('*')) return pattern === text;
  const [head = '', ...pieces] = pattern.split('*');
  const tail = pieces.pop() ?? '';
  let at = head.length;
  for (const piece of pieces) {
    const index = text.indexOf(piece, at);
    if (index < 0) return false;
    at = index + piece.length;
  }
  return text.startsWith(head) && text.endsWith(tail) && at <= text.length - tail.length;
}

/** Whether a path fits a pattern of the shell that has only `*`. With `globstar`, `**` is any number of folders. */
export function fitsGlob(pattern: string, path: string, globstar: boolean): boolean {
  const parts = pattern.split('/');
  const isDeep = (index: number) => globstar && parts[index] === '**';
  let reached = new Set([0]);
  for (const name of path.split('/')) {
    const next = new Set<number>();
    for (const index of reached) {
      const part = parts[index] ?? '';
      if (isDeep(index)) reached.add(index + 1);
      if (name.startsWith('.') && !part.startsWith('.')) continue;
      if (fitsWildcards(part, name)) next.add(isDeep(index) ? index : index + 1);
    }
    reached = next;
  }
  return reached.has(parts.length);
}
