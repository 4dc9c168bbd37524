import { HOST_NAMES, type HostName } from '@quahog/hosts';
import { badUsage, EXIT_BAD_INPUT, EXIT_BAD_USAGE } from '../../failure.js';
import { colorsFor } from '../../io/colors.js';
import { writeOutput } from '../../io/output.js';
import { report } from '../../report.js';
import { checkFile } from './check-file.js';
import { loadConfig, rulesOfFlags } from '../../project/config.js';
import { findTargets } from '../../project/discovery.js';
import { githubFormat } from './formats/github.js';
import { jsonFormat } from './formats/json.js';
import { sarifFormat } from './formats/sarif.js';
import { textFormat } from './formats/text.js';
import type { LintFlags } from './register.js';
import type { FileResult } from './results.js';

const FORMATS = { text: textFormat, json: jsonFormat, sarif: sarifFormat, github: githubFormat };

export async function runLint(paths: string[], flags: LintFlags): Promise<void> {
  const rules = rulesOfFlags(flags.rule ?? []);
  const host = hostNamed(flags.host);
  const config = await loadConfig(flags.config);
  const printsFixedText = paths.includes('-') && (flags.fix || flags.fixUnsafe);
  if (printsFixedText && paths.length > 1) throw badUsage('with --fix, standard input must be the only path');

  const results: FileResult[] = [];
  for (const target of findTargets(paths.length > 0 ? paths : ['.'], config)) {
    const result = await checkFile(target, { flags, rules, host, config });
    // Every other format has a place for this in its own output.
    if (result.failure && flags.format === 'text') report(result.failure);
    results.push(result);
  }

  const output = FORMATS[flags.format](results, colorsFor(printsFixedText ? process.stderr : process.stdout));
  if (printsFixedText) process.stderr.write(output);
  else writeOutput(output);
  process.exitCode = exitCodeOf(results, flags);
}

function hostNamed(name: string | undefined): HostName | undefined {
  const host = HOST_NAMES.find((known) => known === name);
  if (name !== undefined && !host) throw badUsage(`--host must be one of ${HOST_NAMES.join(', ')}`);
  return host;
}

function exitCodeOf(results: readonly FileResult[], { failOn }: LintFlags): number {
  if (results.some(({ failure }) => failure)) return EXIT_BAD_USAGE;
  const fails = results.some(({ findings }) =>
    findings.some(({ severity }) => severity === 'error' || severity === failOn),
  );
  return fails ? EXIT_BAD_INPUT : 0;
}
