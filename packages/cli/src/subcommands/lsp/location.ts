import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';

export interface Location {
  /** `-` for a script that has no file yet. */
  path: string;
  /** Whether the files around it can be read. */
  isOnDisk: boolean;
}

/** What editors call a script. It tells the kind of a buffer that has no file yet. */
const SHELL_LANGUAGES = ['shellscript', 'sh', 'bash'];

/** `undefined` for a document that is no file, such as an old revision in a diff. */
export function locationOf({ uri, languageId }: TextDocument): Location | undefined {
  if (uri.startsWith('untitled:') && SHELL_LANGUAGES.includes(languageId)) return { path: '-', isOnDisk: false };
  if (!uri.startsWith('file:')) return undefined;
  try {
    return { path: fileURLToPath(uri), isOnDisk: true };
  } catch {
    // Only Windows has paths for the files of another host. The name still tells the kind.
    return { path: uri, isOnDisk: false };
  }
}
