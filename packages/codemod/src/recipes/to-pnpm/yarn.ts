import type { CapturedWord } from '../../patterns/index.js';
import { skip } from '../recipe.js';
import { fixedValueOf, isOption, optionTable, takeOption, translated, type NewWord, type Option } from './options.js';
import {
  changeDependencies,
  expectOwnScript,
  inEveryWorkspace,
  installAll,
  needsNoRun,
  type CallContext,
  type Translate,
} from './pnpm.js';

const WITH_VALUE = ['--cwd', '--registry', '--network-timeout'];

const EVERYWHERE = { '-s --silent': '--silent', '--non-interactive --no-progress': '' };
const RUN = optionTable(EVERYWHERE);
const INSTALL = optionTable({
  ...EVERYWHERE,
  '--frozen-lockfile --immutable': '--frozen-lockfile',
  '--prod --production --production=true': '--prod',
  '--ignore-optional': '--no-optional',
  '--no-lockfile': '--no-lockfile',
  '--ignore-scripts': '--ignore-scripts',
  '--offline': '--offline',
  '--prefer-offline': '--prefer-offline',
  '--registry': '--registry',
  '--network-timeout': '--fetch-timeout',
  '--force': '--force',
  '-D --dev': '-D',
  '-E --exact': '-E',
  '-O --optional': '-O',
  '-W --ignore-workspace-root-check': '',
});

/** Yarn takes these for commands of its own, although a script may have the name. */
const COMMANDS = 'bin cache config help info init link node pack unlink unplug version why workspaces';
const CLASSIC_COMMANDS = `access audit autoclean check create generate-lock-entry global import licenses list login logout \
outdated owner policies publish tag team upgrade upgrade-interactive versions`;
const MODERN_COMMANDS = `constraints create dedupe explain npm patch patch-commit plugin rebuild search set stage up \
upgrade-interactive`;

export const fromYarn: Translate = (args, place) => translate([...args], [], place);

function translate(words: CapturedWord[], selector: NewWord[], place: CallContext): NewWord[] {
  const options: Option[] = [];
  const takeOptions = () => {
    while (words[0] && isOption(words[0])) options.push(takeOption(words, WITH_VALUE));
  };
  takeOptions();
  const command = words.shift();
  const verb = command ? command.value : 'install';
  const operands: CapturedWord[] = [];
  if (verb === 'run') takeOptions();
  if (verb === 'install' || verb === 'add' || verb === 'remove') {
    for (takeOptions(); words.length > 0; takeOptions()) operands.push(...words.splice(0, 1));
  }
  const folder = options.find(({ name }) => name === '--cwd')?.value;
  const others = options.filter(({ name }) => name !== '--cwd');
  const chosen = folder === undefined ? selector : [...selector, '--dir', folder];
  const inner =
    folder === undefined ? place : { ...place, own: place.packages.at(fixedValueOf(folder) ?? '', place.own) };

  switch (verb) {
    case 'install':
      if (operands[0]) skip(`${operands[0].text} may be an option of Yarn`);
      return installAll(chosen, translated(others, INSTALL));
    case 'add':
    case 'remove':
      return changeDependencies(chosen, verb, [...translated(others, INSTALL), ...operands], place);
    case 'workspace': {
      const name = words.shift();
      const own = place.packages.named(name?.value);
      if (!name || !own || folder) skip('cannot tell which workspace this names');
      return translate(words, [...translated(others, RUN), '--filter', name], { ...place, own });
    }
    case 'dlx':
    case 'exec':
      // Yarn 1 keeps the options of `exec` for itself, and later versions give the words to a shell.
      if (
        !words[0]?.value ||
        words.slice(0, verb === 'dlx' ? 1 : undefined).some(isOption) ||
        /\s/.test(words[0].value)
      )
        break;
      if (verb === 'dlx' && place.isDocs) break;
      return [...chosen, ...translated(others, RUN), verb, ...words];
    case 'workspaces':
      if (words.shift()?.value !== 'run' || !words[0] || folder) break;
      return [...translated(others, RUN), ...inEveryWorkspace(place), 'run', ...passedOn(words, place)];
    default: {
      const commands = `${COMMANDS} ${place.packages.hasModernYarn ? MODERN_COMMANDS : CLASSIC_COMMANDS}`;
      const name = verb === 'run' ? words.shift() : command;
      if (!name || commands.split(' ').includes(verb ?? '')) break;
      const start = starterOf(name, verb === 'run', chosen.length > 0, inner);
      return [...chosen, ...translated(others, RUN), ...start, name, ...passedOn(words, place)];
    }
  }
  return skip(`pnpm has no sure match for yarn ${command?.text}`);
}

/** Yarn runs a script, or else a program. So does `pnpm name`, but not for another folder or workspace. */
function starterOf(name: CapturedWord, hasRun: boolean, isElsewhere: boolean, place: CallContext): string[] {
  const { packages, own } = place;
  const { value = '' } = name;
  const mayBeShort = !isElsewhere && needsNoRun(name);
  if (own?.scripts.has(value)) {
    const hasHooks = own.scripts.has(`pre${value}`) || own.scripts.has(`post${value}`);
    if (hasHooks && packages.hasModernYarn)
      skip(`pnpm would also run pre${value} or post${value}, which Yarn does not`);
    return mayBeShort && !hasRun ? [] : ['run'];
  }
  const [isScript, isProgram] = [packages.hasScript(value), packages.hasProgram(value, own)];
  if (isProgram && (!isScript || isElsewhere)) return ['exec'];
  expectOwnScript(name, place);
  if (mayBeShort) return [];
  if (isScript && !isProgram && !own?.folder && !isElsewhere) return ['run'];
  return skip(`cannot tell whether ${name.text} is a script, a program or a command of Yarn`);
}

/** Yarn 1 drops the first `--`. pnpm and later versions of Yarn pass it on. */
function passedOn(words: readonly CapturedWord[], { packages }: CallContext): CapturedWord[] {
  const dashes = packages.hasModernYarn ? -1 : words.findIndex(({ value }) => value === '--');
  return words.filter((_, index) => index !== dashes);
}
