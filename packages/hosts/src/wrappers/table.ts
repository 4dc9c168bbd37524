import { alias, builtin, command, evaluate, exec, source, trap } from './builtins.js';
import { env } from './env.js';
import { find } from './find.js';
import type { Wrapper } from './launch.js';
import { bun, bunx, crossEnv, crossEnvShell, npm, npx, pnpm, pnpx, yarn } from './node.js';
import { shell, unsupported } from './shells.js';
import {
  busybox,
  chroot,
  dumbInit,
  flock,
  ionice,
  nice,
  nohup,
  setsid,
  stdbuf,
  taskset,
  time,
  timeout,
  tini,
  watch,
} from './system.js';
import { doas, gosu, su, sudo } from './users.js';
import { xargs } from './xargs.js';

/** Each level reads its text again, so this also bounds the work done for each character. */
export const MAX_WRAPPERS = 16;

const SHELLS = 'sh ash bash dash ksh ksh93 mksh rbash zsh';
const UNSUPPORTED = `fish csh tcsh pwsh powershell cmd parallel concurrently chrt nsenter unshare runuser pkexec \
strace ltrace script systemd-run xvfb-run`;

const each = (names: string, wrapper: Wrapper) => names.split(' ').map((name) => [name, wrapper] as const);

const WRAPPERS = new Map<string, Wrapper>([
  ...Object.entries({ alias, builtin, command, eval: evaluate, exec, source, '.': source, trap }),
  ...Object.entries({ env, find, xargs, doas, su, sudo, gosu, 'su-exec': gosu, tini, 'dumb-init': dumbInit }),
  ...Object.entries({ busybox, chroot, flock, ionice, nice, nohup, setsid, stdbuf, taskset, time, timeout, watch }),
  ...Object.entries({ bun, bunx, npm, npx, pnpm, pnpx, yarn, 'cross-env': crossEnv, 'cross-env-shell': crossEnvShell }),
  ...SHELLS.split(' ').map((name) => [name, shell(name)] as const),
  ...each(UNSUPPORTED, unsupported),
]);

/** A program's name without its folder, `.exe` or `.cmd`, or the `@version` that npx allows. */
export function baseName(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1).replace(/\.(?:exe|cmd)$|@[^@]*$/, '');
}

export function wrapperNamed(name: string): Wrapper | undefined {
  return WRAPPERS.get(name);
}
