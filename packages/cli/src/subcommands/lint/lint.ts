import { existsSync } from 'node:fs';
import { lineLocator } from '@quahog/lexer';
import { expectRuleSettings, noticesOnComments, type ProjectOptions, type Rule, type RuleSettings } from '@quahog/lint';
import { badUsage, EXIT_BAD_INPUT, EXIT_BAD_USAGE } from '../../failure.js';
import { colorsFor } from '../../io/colors.js';
import { encode } from '../../io/encoding.js';
import { writeOutput } from '../../io/output.js';
import { visible, visiblePath } from '../../io/visible.js';
import { Baseline, baselinePathFor, readBaseline, readFoundBaseline } from '../../linter/baseline.js';
import { loadPlugins } from '../../linter/plugins.js';
import { expectKnownRules, knownPartOf, ruleSetOf } from '../../linter/rule-set.js';
import type { Config } from '../../project/config.js';
import { remembered } from '../../project/disk.js';
import { reportFailures, reportNotices } from '../../project/outcomes.js';
import { Project } from '../../project/project.js';
import { pathsOrDefault, targetsOf, visitTargets, type ProjectFile } from '../../project/visit.js';
import { checkFile } from './check-file.js';
import { explain } from './explain.js';
import { githubFormat } from './formats/github.js';
import { gitlabFormat } from './formats/gitlab.js';
import { jsonFormat } from './formats/json.js';
import type { FileResult } from './formats/results.js';
import { sarifFormat } from './formats/sarif.js';
import { textFormat } from './formats/text.js';
import type { LintFlags } from './register.js';
import { updateBaseline } from './update-baseline.js';

const FORMATS = { text: textFormat, json: jsonFormat, sarif: sarifFormat, github: githubFormat, gitlab: gitlabFormat };

export async function runLint(given: string[], flags: LintFlags): Promise<void> {
  const project = new Project(flags);
  const plugins = await loadPlugins(flags.plugin);
  const ruleSetFor = remembered((config: Config) => ruleSetOf(config, plugins));
  if (flags.explain !== undefined) {
    return writeOutput(explain(flags.explain, ruleSetFor(project.main), colorsFor(process.stdout)));
  }

  const paths = pathsOrDefault(given, flags);
  const fixes = flags.fix === true || flags.fixUnsafe === true;
  const isFilter = fixes && paths.includes('-');
  if (isFilter && paths.length > 1) throw badUsage('with --fix, standard input must be the only path');
  if (flags.updateBaseline && paths.includes('-')) throw badUsage('--update-baseline needs files, not standard input');

  // Every config is checked before any file is fixed.
  const targets = targetsOf(paths, project);
  for (const config of project.configs) expectKnownRules(config, ruleSetFor(config));
  const byName = new Map(project.configs.flatMap((config) => [...ruleSetFor(config).byName]));
  const rules = rulesOfFlags(flags.rule ?? [], byName);
  let baseline = baselineOf(flags, project);

  const selection: ProjectOptions = flags.isCheck ? { categories: ['correctness'], keepsErrors: true } : {};
  const outcomes = await visitTargets(
    targets,
    project,
    (file) => {
      const { config, path, isVendoredOrFixture } = file;
      const ruleSet = ruleSetFor(config);
      const settings = { ...ruleSet.own, rules: { ...config.settingsFor(path).rules, ...knownPartOf(rules, ruleSet) } };
      const checked = checkFile(
        file,
        { ...settings, ...selection, unsafe: flags.fixUnsafe },
        fixes && !isVendoredOrFixture,
      );
      if (!flags.quiet) reportComments(file, ruleSet.byName);
      return { ...checked, isVendoredOrFixture };
    },
    { skipsVendoredAndFixtures: flags.isCheck },
  );
  const all = outcomes.map(({ result, ...rest }) => ({
    text: '',
    findings: [],
    fixed: false,
    known: 0,
    ...rest,
    ...result,
  }));
  if (flags.updateBaseline)
    baseline = updateBaseline(baseline, all, { paths, project, ruleSetFor, rules, isCheck: flags.isCheck });
  const results = all.map((result) => reportedPartOf(result, baseline, flags));

  const untouched = outcomes[0]?.skipped?.input;
  if (isFilter && untouched) writeOutput(encode(untouched.text, untouched.encoding));
  print(results, byName, flags, isFilter, baseline);
  process.exitCode = exitCodeOf(results, flags);
}

function reportComments({ name, text }: ProjectFile, byName: ReadonlyMap<string, Rule>): void {
  const notices = noticesOnComments(text, byName);
  if (notices.length === 0) return;
  const locate = lineLocator(text);
  for (const { start, message } of notices) {
    process.stderr.write(`quahog: notice: ${visiblePath(name)}:${locate(start).line}: ${visible(message)}\n`);
  }
}

function rulesOfFlags(flags: readonly string[], byName: ReadonlyMap<string, Rule>): RuleSettings {
  const rules = Object.fromEntries(flags.map((flag) => [flag.replace(/=.*/s, ''), flag.replace(/^[^=]*=?/, '')]));
  try {
    expectRuleSettings(rules, byName);
    return rules;
  } catch (error) {
    throw badUsage(`--rule: ${(error as Error).message}`);
  }
}

function baselineOf({ baseline: named, updateBaseline: updates }: LintFlags, { disk }: Project): Baseline {
  if (named === false && updates) throw badUsage('--update-baseline cannot be used with --no-baseline');
  const path = named || baselinePathFor('.', disk);
  const isRead = named !== false && (existsSync(path) || (named !== undefined && !updates));
  if (!isRead) return new Baseline(path);
  return named ? readBaseline(path) : readFoundBaseline(path, disk);
}

function reportedPartOf(result: FileResult, baseline: Baseline, { quiet }: LintFlags): FileResult {
  const { fresh, known } = baseline.sift(result.path, result.text, result.findings);
  return { ...result, known, findings: quiet ? fresh.filter(({ severity }) => severity === 'error') : fresh };
}

/** A filter's standard output is for the fixed text. */
function print(
  results: FileResult[],
  byName: ReadonlyMap<string, Rule>,
  flags: LintFlags,
  isFilter: boolean,
  baseline: Baseline,
): void {
  const stream = isFilter ? process.stderr : process.stdout;
  const view = {
    rules: byName,
    colors: colorsFor(stream),
    isTerminal: stream.isTTY === true,
    columns: stream.columns || undefined,
    showsAll: flags.all === true,
    isQuiet: flags.quiet === true,
    isCheck: flags.isCheck === true,
    baseline: { name: baseline.path, isUpdated: flags.updateBaseline === true },
  };
  const output = FORMATS[flags.format](results, view);
  // The other formats have a place for notices and failures in their own output.
  const usesStandardError = flags.format === 'text' || flags.format === 'gitlab';
  if (usesStandardError && !flags.quiet) reportNotices(results);
  if (isFilter) process.stderr.write(output);
  else writeOutput(output);
  if (usesStandardError) reportFailures(results);
}

function exitCodeOf(results: readonly FileResult[], { failOn }: LintFlags): number {
  if (results.some(({ failure }) => failure)) return EXIT_BAD_USAGE;
  const fails = results.some(({ findings }) =>
    findings.some(({ severity }) => severity === 'error' || severity === failOn),
  );
  return fails ? EXIT_BAD_INPUT : 0;
}
