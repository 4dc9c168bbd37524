import { existsSync } from 'node:fs';
import type { EditCommand } from '@quahog/codemod';
import { ShellError } from '@quahog/lexer';
import { EXIT_BAD_USAGE, Failure } from '../../failure.js';
import { importFile } from '../../io/import-file.js';

/** Runs a module, and gives its default export. An error in a call of that fails the file, and the others go on. */
export async function loadTransform(path: string): Promise<EditCommand> {
  const failure = (verb: string, error: unknown) => {
    const message = `cannot ${verb} the transform ${path}: ${error instanceof Error ? error.message : String(error)}`;
    return new Failure(message, { code: 'bad-transform', exitCode: EXIT_BAD_USAGE });
  };
  if (!existsSync(path)) throw failure('load', 'there is no such file');
  const { default: edit } = await importFile<{ default?: EditCommand }>(path).catch((error: unknown) => {
    throw failure('load', error);
  });
  if (typeof edit !== 'function') throw failure('load', 'its default export must be a function');

  return (source, command) => {
    try {
      const result: unknown = edit(source, command);
      if (typeof result === 'string') return result;
      if (result instanceof Promise) result.catch(() => {});
      throw new TypeError('it must return a string, and cannot be async');
    } catch (error) {
      if (!isShellError(error)) throw failure('run', error);
      throw Object.assign(new ShellError(error.code, error.message), { start: error.start, end: error.end });
    }
  };
}

/** The module has its own copy of the library, and so its own class. */
function isShellError(error: unknown): error is ShellError {
  return error instanceof Error && error.name === 'ShellError';
}
