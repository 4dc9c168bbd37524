import { checkLength, expectString, ShellError, type SourceLimits } from '@quahog/lexer';
import { Context } from '../expand/context.js';
import type { Env } from '../expand/env.js';
import { TemplateReader, type Template } from '../placeholders/template.js';
import { readEntries, type Entry } from './entries.js';
import { WITH_REFERENCES, WITHOUT_REFERENCES } from './values.js';

export interface ParseEnvOptions extends SourceLimits {
  /** Variables that outrank those of the file, and that references can read. Their values are never expanded. */
  env?: Env | undefined;
  /** Let the file outrank `env`, so that `PATH=$PATH:/x` appends. Default: false. */
  override?: boolean | undefined;
  /** Resolve `$NAME` and `${NAME}`. Default: true. */
  expand?: boolean | undefined;
  /** What an unset `${NAME}` with no default becomes: nothing (default), its own text, or an error. */
  unset?: 'empty' | 'keep' | 'error' | undefined;
  /** The most characters in all values together. Default: 16 Mi. */
  maxOutput?: number | undefined;
}

export interface EnvSource {
  text: string;
  /** Given to each error about this text, as its `path`. */
  path?: string;
  /** Backquotes around a value are text, as in Compose. `quahog -e` has always read them so. */
  keepsBackquotes?: boolean;
}

/** One text that is being read. */
export interface EnvFile {
  path: string | undefined;
  context: Context;
  entries: Entry[];
  templateOf(entry: Entry): Template;
}

export function openEnvFile({ text, path, keepsBackquotes }: EnvSource, options: ParseEnvOptions): EnvFile {
  const { env = {}, expand = true } = options;
  if (typeof expand !== 'boolean') throw new TypeError('expand must be true or false');
  expectString(text, 'the text of an env file');
  const context = new Context(text, env, options);
  const syntaxes = expand ? WITH_REFERENCES : WITHOUT_REFERENCES;
  try {
    checkLength(text, options.maxLength);
    return {
      path,
      context,
      entries: readEntries(text, keepsBackquotes),
      templateOf: ({ syntax, start, end }) => new TemplateReader(text, syntaxes[syntax], context).read(start, end),
    };
  } catch (error) {
    throw withPath(error, path);
  }
}

export function withPath(error: unknown, path: string | undefined): unknown {
  return error instanceof ShellError && path !== undefined ? Object.assign(error, { path }) : error;
}
