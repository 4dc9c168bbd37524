import type { CapturedWord } from '../../patterns/index.js';
import { skip } from '../recipe.js';
import { fixedValueOf, isOption, optionTable, takeOption, translated, type NewWord, type Option } from './options.js';
import {
  changeDependencies,
  expectOwnScript,
  inEveryWorkspace,
  installAll,
  INSTALLS_OTHERS,
  type CallContext,
  type Translate,
} from './pnpm.js';

const WITH_VALUE = ['-w', '--workspace', '--prefix', '-C', '--omit', '--only', '--registry', '--loglevel'];

const EVERYWHERE = { '-s --silent': '--silent', '--loglevel': '--loglevel' };
const RUN = optionTable({ ...EVERYWHERE, '--if-present': '--if-present' });
const INSTALL = optionTable({
  ...EVERYWHERE,
  '-D --save-dev': '-D',
  '-E --save-exact': '-E',
  '-O --save-optional': '-O',
  '--save-peer': '--save-peer',
  '--production --omit=dev --only=prod --only=production': '--prod',
  '--omit=optional --no-optional': '--no-optional',
  '--no-package-lock': '--no-lockfile',
  '--package-lock-only': '--lockfile-only',
  '--ignore-scripts': '--ignore-scripts',
  '--offline': '--offline',
  '--prefer-offline': '--prefer-offline',
  '--registry': '--registry',
  '-S --save --no-audit --no-fund --no-progress': '',
});

const ALIASES = optionTable({
  'install i add': 'install',
  'ci clean-install': 'ci',
  'uninstall remove rm un': 'remove',
  'run run-script': 'run',
  'test t': 'test',
  start: 'start',
  'exec x': 'exec',
});

/** npm reads options anywhere before a `--`. pnpm gives a script all that follows its name. */
export const fromNpm: Translate = (args, place) => {
  const words = [...args];
  const [all, operands]: [Option[], CapturedWord[]] = [[], []];
  for (let word; (word = words[0]) && word.value !== '--';) {
    if (isOption(word)) all.push(takeOption(words, WITH_VALUE));
    else operands.push(...words.splice(0, 1));
  }
  const [command, ...own] = operands;
  const rest = [...own, ...words.slice(1)];
  const verb = ALIASES.get(command?.value ?? '') ?? skip(`pnpm has no sure match for npm ${command?.text ?? 'alone'}`);
  const { selector, options, target } = selectorOf(all, place);
  const isScript = verb === 'run' || verb === 'test' || verb === 'start';
  const unknown = own.slice(verb === 'run' ? 1 : 0).find(mayBeOption);
  const mayNameNoPackage = verb === 'install' && rest.every(mayBeOption);
  if (unknown && (isScript || verb === 'exec' || mayNameNoPackage)) skip(`${unknown.text} may be an option of npm`);

  if (verb === 'exec') return [...selector, ...program(rest, options, { ...place, own: target })];
  if (isScript) {
    if (verb === 'run') expectOwnScript(rest[0] ?? skip('pnpm lists the scripts in another form'), place);
    const flags = translated(options, RUN);
    return verb === 'run' || flags.length > 0
      ? [...selector, 'run', ...flags, ...(verb === 'run' ? [] : [verb]), ...rest]
      : [...selector, verb, ...rest];
  }
  const flags = translated(options, INSTALL);
  if (selector.includes('--recursive')) skip(INSTALLS_OTHERS);
  if (verb === 'ci' && rest[0]) skip(`${rest[0].text} may be an option of npm`);
  if (verb === 'ci') return installAll(selector, ['--frozen-lockfile', ...flags]);
  if (verb === 'install' && rest.length === 0) return installAll(selector, flags);
  return changeDependencies(selector, verb === 'remove' ? verb : 'add', [...flags, ...rest], place);
};

function mayBeOption({ text, value }: CapturedWord): boolean {
  return value === undefined && !/^["']?[\w@./]/.test(text);
}

/** Takes out the options that say where a command runs. pnpm wants them before its subcommand. */
function selectorOf(all: readonly Option[], place: CallContext) {
  const [selector, options]: [NewWord[], Option[]] = [[], []];
  let target = place.own;
  for (const option of all) {
    const { name, value = '' } = option;
    const text = fixedValueOf(value) ?? '';
    if (name === '--workspaces' || name === '-ws' || name === '--ws') selector.push(...inEveryWorkspace(place));
    else if (name === '--prefix' || name === '-C') {
      target = place.packages.at(text, place.own);
      selector.push('--dir', value);
    } else if (name === '-w' || name === '--workspace') {
      // npm takes a name or a folder, and a filter that matches nothing is no error to pnpm.
      const named = place.packages.named(text);
      target = named ?? place.packages.at(text, place.own) ?? skip(`cannot tell which workspace ${name} names`);
      selector.push('--filter', named || text.startsWith('./') ? value : `./${text}`);
    } else options.push(option);
  }
  return { selector, options, target };
}

export const fromNpx: Translate = (args, place) => {
  const [words, options]: [CapturedWord[], Option[]] = [[...args], []];
  while (words[0] && isOption(words[0])) options.push(takeOption(words, []));
  return program(
    words,
    options.filter(({ name }) => name !== '--'),
    place,
  );
};

const EXEC = optionTable({ '-y --yes --no --no-install': '' });

/** npx runs a dependency's program, or else downloads a package. pnpm must be told which. */
function program(words: readonly CapturedWord[], options: readonly Option[], place: CallContext): NewWord[] {
  translated(options, EXEC);
  const name = words[0]?.value ?? skip('the program is known only at run time');
  const has = (...names: string[]) => options.some((option) => names.includes(option.name));
  if (has('--no', '--no-install') || place.packages.hasProgram(name, place.own)) return ['exec', ...words];
  const isDependency = place.packages.all.some(({ dependencies }) => dependencies.includes(name));
  const isDownload = /.@/.test(name) || (has('-y', '--yes') && !isDependency);
  if (place.isDocs || !isDownload) skip(`write pnpm exec if a dependency has ${name}, or pnpm dlx to download it`);
  return ['dlx', ...words];
}
