// How pnpm spells what npm and Yarn have in common.
import type { CapturedWord } from '../../patterns/index.js';
import { skip } from '../recipe.js';
import type { NewWord } from './options.js';
import type { Package, Packages } from './packages.js';

/** Where a command stands. */
export interface CallContext {
  packages: Packages;
  /** The package that holds the file. The command may still run in another folder. */
  own: Package | undefined;
  /** Docs may tell the users of a package what to run in projects of their own. */
  isDocs: boolean;
  notice(message: string): void;
}

/** Gives pnpm's arguments for those of another program. */
export type Translate = (args: readonly CapturedWord[], place: CallContext) => NewWord[];

/** pnpm 10 takes these for commands of its own, and not for scripts. */
const COMMANDS = new Set(
  `access add adduser approve-builds audit bin bugs c cache cat-file cat-index ci clean-install completion config create \
dedupe deploy deprecate dislink dist-tag dlx docs doctor edit env exec fetch find find-hash get help home i ic \
ignored-builds import info init install install-clean install-test issues it la licenses link list ll ln login logout ls \
m multi outdated owner pack patch patch-commit patch-remove ping pkg prefix profile prune publish rb rebuild recursive \
remove repo restart rm root run run-script s se search self-update server set set-script setup show star stars store t \
team token tst un uni uninstall unlink unpublish unstar up update upgrade v version view whoami why xmas`.split(' '),
);

/** Whether `pnpm name` is sure to look for a script, and then for a program. None of its commands has a colon. */
export function needsNoRun({ text, value }: CapturedWord): boolean {
  return value === undefined ? /^["']?[\w-]+:/.test(text) : !COMMANDS.has(value);
}

export function expectOwnScript({ text, value }: CapturedWord, { isDocs, packages }: CallContext): void {
  if (isDocs && value !== undefined && !packages.hasScript(value)) skip(`no package here has a script named ${text}`);
}

/** With no package named, npm and Yarn ignore these. To pnpm, `install -D` leaves out all other dependencies. */
const SAVES_AS: readonly NewWord[] = ['-D', '-E', '-O', '--save-peer'];

export function installAll(selector: NewWord[], flags: NewWord[]): NewWord[] {
  if (selector.includes('--filter')) skip(INSTALLS_OTHERS);
  return [...selector, 'install', ...flags.filter((flag) => !SAVES_AS.includes(flag))];
}

export const INSTALLS_OTHERS = 'pnpm installs other dependencies for a choice of workspaces';

export function changeDependencies(
  selector: NewWord[],
  verb: 'add' | 'remove',
  args: NewWord[],
  place: CallContext,
): NewWord[] {
  if (place.isDocs) skip('this may be for the users of a package, who choose their own manager');
  // Unlike `-w`, this is right in whichever folder the command runs.
  const mayBeRoot = verb === 'add' && selector.length === 0 && place.own?.hasWorkspaces;
  return [...selector, verb, ...args, ...(mayBeRoot ? ['--ignore-workspace-root-check'] : [])];
}

export function inEveryWorkspace({ notice }: CallContext): string[] {
  notice('pnpm runs several workspaces at once, each after those that it depends on');
  return ['--recursive'];
}

/** For several workspaces, `--silent` would hide what the scripts print too. */
export function withScriptOutput(args: NewWord[]): NewWord[] {
  const isForSeveral = args.includes('--recursive') || args.indexOf('--filter') !== args.lastIndexOf('--filter');
  return isForSeveral ? args.filter((word) => word !== '--silent') : args;
}
