// Flags that several subcommands share. Their values are named as the library's options are, and are passed on as such.
import type { SplitShell } from '@quahog/quote';
import { InvalidArgumentError, Option, type Command } from 'commander';

export interface ReadFlags {
  maxLength?: number;
  maxDepth?: number;
}

export interface EscapeFlags {
  escape?: string | false;
}

export interface ShellFlags {
  shell?: SplitShell;
}

export interface FieldFlags {
  json?: boolean;
  null?: boolean;
}

export interface VariableFlags {
  envFile?: string[];
  ignoreEnvironment?: boolean;
  expandEnv?: boolean;
  unset?: 'empty' | 'keep' | 'error';
  maxOutput?: number;
}

const LIMITS = {
  length: 'the most characters of input (default: 4194304)',
  depth: 'the deepest nesting (default: 100)',
  fields: 'the most words of output (default: 100000)',
  output: 'the most characters of output (default: 16777216)',
};

export function addLimits(command: Command, ...limits: (keyof typeof LIMITS)[]): void {
  for (const limit of limits) {
    command.addOption(new Option(`--max-${limit} <n>`, LIMITS[limit]).argParser(wholeNumber).helpGroup('Limits:'));
  }
}

export function addEscapeFlags(command: Command): void {
  command
    .option('--escape <character>', 'the escape character (default: a backslash)', escapeCharacter)
    .option('--no-escape', 'have no escape character');
}

export function addShellFlag(command: Command): void {
  const option = new Option('--shell <name>', 'whose quoting rules to follow (default: posix)');
  command.addOption(option.choices(['posix', 'windows', 'cmd']));
}

export function addSyntaxFlag(command: Command): void {
  const option = new Option(
    '--syntax <name>',
    'how variables are written: as in Bash, ${name} only, as in Compose, or %NAME%',
  );
  command.addOption(option.choices(['shell', 'braces', 'compose', 'windows']));
}

export function addFieldFlags(command: Command): void {
  command
    .option('--json', 'print a JSON array')
    .addOption(new Option('-0, --null', 'end each word with NUL, for xargs -0').conflicts('json'));
}

export function addVariableFlags(command: Command): void {
  command
    .option('-e, --env-file <file>', 'read variables from a file; may be repeated', collect)
    .option('--expand-env', 'resolve $NAME and ${NAME} in the env files')
    .option('-i, --ignore-environment', 'take variables from the env files only')
    .addOption(
      new Option('--unset <mode>', 'what an unset variable becomes (default: empty; keep for %NAME%)').choices([
        'empty',
        'keep',
        'error',
      ]),
    );
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function escapeCharacter(value: string): string {
  if (/^[^\s'"\w\ud800-\udfff]$/.test(value)) return value;
  throw new InvalidArgumentError('Give one character that is no letter, digit, blank or quote.');
}

function wholeNumber(value: string): number {
  if (/^\d+$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Give a whole number, in digits.');
}
