import { Option, type Command } from 'commander';
import { addLimits, collect } from '../../options.js';
import { addProjectFlags, PATHS_HELP, type ProjectFlags } from '../../project/flags.js';

const FORMATS = ['text', 'json', 'sarif', 'github', 'gitlab'] as const;

export interface LintFlags extends ProjectFlags {
  /** Set by `check`, which reports only likely bugs, and leaves out fixtures and vendored code. */
  isCheck?: boolean;
  fix?: boolean;
  fixUnsafe?: boolean;
  format: (typeof FORMATS)[number];
  quiet?: boolean;
  all?: boolean;
  failOn: 'warning' | 'error';
  rule?: string[];
  plugin?: string[];
  explain?: string;
  baseline?: string | false;
  updateBaseline?: boolean;
}

export function registerLint(program: Command): void {
  register(
    program,
    'check',
    'find likely bugs in the commands of scripts, package.json, CI files, Dockerfiles and more',
  );
  register(program, 'lint', 'like check, but also report suspicious commands and matters of style');
}

function register(program: Command, name: 'check' | 'lint', description: string): void {
  const command = program
    .command(name)
    .description(description)
    .argument('[paths...]', PATHS_HELP)
    .option('--fix', 'apply the safe fixes')
    .option('--fix-unsafe', 'also apply the fixes that may change what a command does')
    .addOption(new Option('-f, --format <name>', 'how to print the findings').choices(FORMATS).default('text'))
    .option('-q, --quiet', 'report errors only, and fail only on them')
    .option('--all', 'on a terminal, show every warning of a rule that has many')
    .addOption(
      new Option('--fail-on <severity>', 'the lowest severity that exits with 1')
        .choices(['warning', 'error'])
        .default('warning'),
    )
    .optionsGroup('Rules:')
    .option('-r, --rule <name=severity>', 'set a rule to off, warning or error; may be repeated', collect)
    .option('--plugin <file>', 'load rules from a JavaScript file; may be repeated', collect)
    .option('--explain <rule>', "print a rule's reason and examples, and lint nothing")
    .addOption(new Option('--shell <name>', 'the shell to assume where a file names none').choices(['sh', 'bash']))
    .optionsGroup('Baseline:')
    .option('--update-baseline', "record today's findings, so that later runs report only new ones")
    .option('--baseline <file>', 'the baseline (default: the nearest quahog-baseline.json)')
    .option('--no-baseline', 'also report the findings that the baseline records')
    .optionsGroup('Options:')
    .action(async (paths: string[], flags: LintFlags) =>
      (await import('./lint.js')).runLint(paths, { ...flags, isCheck: name === 'check' }),
    );
  addProjectFlags(command);
  addLimits(command, 'length', 'depth');
}
