import { InvalidArgumentError, type Command } from 'commander';
import { PATHS_HELP } from '../../project/flags.js';
import { addSearchFlags, PATTERN_HELP, type SearchFlags } from '../search/register.js';

export interface RewriteFlags extends SearchFlags {
  write?: boolean;
  delete?: boolean;
  rules?: string;
  transform?: string;
  /** `true` where it has no name. */
  recipe?: string | true;
}

const EXAMPLES = `
Examples:
  quahog rewrite 'egrep {{rest...}}' 'grep -E {{rest...}}' --write
  quahog rewrite 'apk update' --delete
  quahog rewrite --recipe to-pnpm --markdown

The exit status is 1 if a match is skipped, because it cannot be rewritten there.`;

/** Each of these says what to do, in place of a replacement. */
const MODES = [
  ['--delete', 'delete the commands that match the pattern'],
  ['--rules <file>', 'take a list of rules from a JSON or YAML file'],
  ['--recipe [name]', 'run a ready migration; with no name, list them'],
  ['--transform <file>', 'run the default export of a module on every command'],
] as const;

export function registerRewrite(program: Command): void {
  const command = program
    .command('rewrite')
    .description('replace the commands that match a pattern, and print the diff')
    .argument('[pattern]', PATTERN_HELP)
    .argument('[replacement]', "shell text, which may use the pattern's placeholders")
    .argument('[paths...]', PATHS_HELP)
    .option('-w, --write', 'change the files instead of printing a diff')
    .addHelpText('after', EXAMPLES)
    .action(async () => (await import('./rewrite.js')).runRewrite(command.args, command.opts<RewriteFlags>()));
  const modes = MODES.map(([flags, help]) => command.createOption(flags, help));
  for (const mode of modes) {
    if (!mode.isBoolean()) mode.argParser(onlyOnce);
    command.addOption(mode.conflicts(modes.filter((other) => other !== mode).map((other) => other.attributeName())));
  }
  addSearchFlags(command);
}

/** Otherwise the last one would win, and the others would be dropped without a word. */
function onlyOnce(value: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError('Give this option once, and run the command for each.');
  return value;
}
