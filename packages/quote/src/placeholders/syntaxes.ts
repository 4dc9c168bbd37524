import { checkLength, expectString } from '@quahog/lexer';
import { Context } from '../expand/context.js';
import { expectEnv, type EnvWithLists } from '../expand/env.js';
import { onlyFilter, type ExpandOptions, type InterpolateOptions, type TemplateSyntax } from '../expand/options.js';
import { braces } from './braces.js';
import { compose } from './compose.js';
import { TemplateReader, type Syntax, type Template } from './template.js';
import { ignoringCase, looksLikeName, windows } from './windows.js';

/** The `shell` syntax is the scanner's. */
export type PlaceholderSyntax = Exclude<TemplateSyntax, 'shell'>;

const SYNTAXES: Record<PlaceholderSyntax, Syntax> = { braces, compose, windows };

/** Reads a text in one of these syntaxes, and gives the context in which to fill it. */
export function readPlaceholders(
  source: string,
  syntax: PlaceholderSyntax,
  env: EnvWithLists,
  options: ExpandOptions & InterpolateOptions,
): { context: Context; template: Template } {
  if (!Object.hasOwn(SYNTAXES, syntax)) throw new TypeError('syntax must be one of: shell, braces, compose, windows');
  expectString(source, 'the source');
  checkLength(source, options.maxLength);
  expectEnv(env);

  const isWindows = syntax === 'windows';
  const context = isWindows
    ? new Context(source, ignoringCase(env), { ...options, unset: options.unset ?? 'keep' })
    : new Context(source, env, options);
  const isListed = onlyFilter(options, (name) => (isWindows ? name.toUpperCase() : name)) ?? (() => true);
  const isPlaceholder = (name: string) =>
    !isWindows || context.variable(name) !== undefined || (context.unset !== 'keep' && looksLikeName(name));

  const reader = new TemplateReader(source, SYNTAXES[syntax], {
    maxDepth: context.maxDepth,
    isVariable: (name) => isListed(name) && isPlaceholder(name),
  });
  return { context, template: context.run(() => reader.read()) };
}
