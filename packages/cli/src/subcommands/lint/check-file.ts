import { hostOf, type HostName } from '@quahog/hosts';
import { fixFile, lintFile, type RuleSettings } from '@quahog/lint';
import { relative, resolve, sep } from 'node:path';
import { Failure, reading } from '../../failure.js';
import { encode } from '../../io/encoding.js';
import { readFile } from '../../io/input.js';
import { writeOutput } from '../../io/output.js';
import type { Config } from '../../project/config.js';
import type { Target } from '../../project/discovery.js';
import type { LintFlags } from './register.js';
import { replaceFile } from '../../project/replace-file.js';
import { regionLocator, type FileResult } from './results.js';
import { scriptShellOf } from '../../project/script-shell.js';

export interface Run {
  flags: LintFlags;
  /** From the flags, which outrank the config file. */
  rules: RuleSettings;
  host: HostName | undefined;
  config: Config;
}

/** Lints or fixes one file. What goes wrong with it is part of the result, so that the others go on. */
export async function checkFile(target: Target, run: Run): Promise<FileResult> {
  const path = target.path === '-' ? '<stdin>' : relative('', target.path).replaceAll(sep, '/') || '.';
  const result: FileResult = { path, text: '', findings: [], fixed: false };
  try {
    if (target.failure) throw target.failure;
    return { ...result, ...(await check(target, path, run)) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { ...result, failure: error };
  }
}

async function check({ path, isNamed }: Target, name: string, run: Run): Promise<Partial<FileResult>> {
  const { flags, config } = run;
  const isInput = path === '-';
  const { text, encoding } = await readFile(path, flags.maxLength);
  const host = (isNamed ? run.host : undefined) ?? (isInput ? 'shell-script' : hostOf(resolve(path), text));
  if (!host)
    throw new Failure(`cannot tell what kind of file ${name} is`, {
      code: 'unsupported',
      hint: 'Name its kind with --host.',
    });
  const configured = config.settingsFor(path);
  const shell =
    flags.shell ?? configured.shell ?? (host === 'package-json' && !isInput ? scriptShellOf(path) : undefined);
  if (shell === 'other') return {};

  const { maxDepth, maxLength, fixUnsafe: unsafe } = flags;
  const options = { host, shell, rules: { ...configured.rules, ...run.rules }, maxDepth, maxLength, unsafe };
  const fixes = flags.fix || unsafe;
  const { output, diagnostics } = reading({ name, text }, () =>
    fixes ? fixFile(text, path, options) : { output: text, diagnostics: lintFile(text, path, options) },
  );
  if (fixes && isInput) writeOutput(encode(output, encoding));
  else if (output !== text) replaceFile(path, encode(text, encoding), encode(output, encoding));

  const regionOf = regionLocator(output);
  const findings = diagnostics.map((diagnostic) => ({ ...diagnostic, ...regionOf(diagnostic) }));
  return { text: findings.length > 0 ? output : '', findings, fixed: output !== text };
}
