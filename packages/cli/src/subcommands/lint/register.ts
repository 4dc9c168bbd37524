import { Option, type Command } from 'commander';
import { addLimits, collect, type ReadFlags } from '../../options.js';

const FORMATS = ['text', 'json', 'sarif', 'github'] as const;

export interface LintFlags extends ReadFlags {
  fix?: boolean;
  fixUnsafe?: boolean;
  format: (typeof FORMATS)[number];
  rule?: string[];
  config?: string;
  shell?: 'sh' | 'bash';
  host?: string;
  failOn: 'warning' | 'error';
}

export function registerLint(program: Command): void {
  const command = program
    .command('lint')
    .description('check the commands in scripts, package.json, CI files, Dockerfiles, Compose files and Procfiles')
    .argument('[paths...]', 'files and folders, or - for standard input (default: the current folder)')
    .option('--fix', 'apply the fixes that keep the meaning')
    .option('--fix-unsafe', 'also apply the fixes that may change it')
    .addOption(new Option('-f, --format <name>', 'how to print the findings').choices(FORMATS).default('text'))
    .option('-r, --rule <name=severity>', 'set a rule to off, warning or error; may be repeated', collect)
    .option('-c, --config <file>', 'the config file (default: the nearest quahog.config.json)')
    .addOption(new Option('--shell <name>', 'the shell to assume where a file names none').choices(['sh', 'bash']))
    .option('--host <kind>', 'the kind of the files that are named, such as dockerfile')
    .addOption(
      new Option('--fail-on <severity>', 'the least severity that exits with 1')
        .choices(['warning', 'error'])
        .default('warning'),
    )
    .action(async (paths: string[], flags: LintFlags) => (await import('./lint.js')).runLint(paths, flags));
  addLimits(command, 'length', 'depth');
}
