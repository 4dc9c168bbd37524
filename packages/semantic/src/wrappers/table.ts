import { alias, builtin, command, evaluate, exec, source, trap } from './builtins.js';
import { container } from './containers.js';
import { c8, nyc } from './coverage.js';
import { dotenv, dotenvx, envCmd } from './dotenv.js';
import { env } from './env.js';
import { find } from './find.js';
import type { Wrapper } from './launch.js';
import { chrt, ionice, prlimit, setpriv, setsid, taskset, xvfbRun } from './linux.js';
import { bun, bunx, corepack, crossEnv, crossEnvShell, npm, npx, pnpm, pnpx, run, yarn } from './node.js';
import { node } from './package-programs.js';
import { prefix } from './prefix.js';
import { pipx, poetry, uv, uvx } from './python.js';
import { ssh } from './remote.js';
import { shell, SHELLS, unsupported } from './shells.js';
import { subcommands, unsupportedUnder } from './subcommands.js';
import { busybox, chroot, dumbInit, flock, nice, nohup, stdbuf, time, timeout, tini, watch } from './system.js';
import { concurrently, nodemon } from './task-runners.js';
import { doas, gosu, su, sudo } from './users.js';
import { xargs } from './xargs.js';

/** Each level reads its text again, so this also bounds the work done for each character. */
export const MAX_WRAPPERS = 16;

/** Programs whose purpose is to start others, but whose syntax is not read. */
const UNSUPPORTED = `fish csh tcsh pwsh powershell cmd parallel nsenter unshare runuser pkexec run0 sg strace ltrace \
valgrind script systemd-run start-stop-daemon chpst numactl faketime firejail bwrap proot sshpass dbus-run-session \
nix-shell entr watchexec hyperfine onchange chokidar start-server-and-test start-test`;

const each = (names: string, wrapper: Wrapper) => names.split(' ').map((name) => [name, wrapper] as const);

const WRAPPERS = new Map<string, Wrapper>([
  ...Object.entries({ alias, builtin, command, eval: evaluate, exec, source, '.': source, trap }),
  ...Object.entries({ env, find, xargs, doas, su, sudo, gosu, 'su-exec': gosu, tini, 'dumb-init': dumbInit }),
  ...Object.entries({ busybox, chroot, flock, nice, nohup, stdbuf, time, timeout, watch }),
  ...Object.entries({ chrt, ionice, prlimit, setpriv, setsid, taskset, 'xvfb-run': xvfbRun }),
  ...Object.entries({ bun, bunx, corepack, npm, npx, pnpm, pnpx, yarn, c8, nyc, concurrently, conc: concurrently }),
  ...Object.entries({ node, run, pn: pnpm, pnx: pnpx }),
  ...Object.entries({ nodemon, 'cross-env': crossEnv, 'cross-env-shell': crossEnvShell }),
  ...Object.entries({ dotenv, dotenvx, 'env-cmd': envCmd, pipx, poetry, uv, uvx }),
  ...SHELLS.split(' ').map((name) => [name, shell(name)] as const),
  // These have few options or none. Any that they are given makes the program unknown.
  ...each('caffeinate chronic eatmydata fakeroot unbuffer', prefix({ inert: '--help --version' })),
  ...each('pdm pipenv', subcommands(['run'])),
  ...each('asdf bundle nodenv pyenv rbenv', subcommands(['exec'])),
  ...each('docker docker-compose podman nerdctl kubectl', container),
  ['ssh', ssh],
  ...each(UNSUPPORTED, unsupported),
  ...each('conda doppler hatch mamba micromamba op pixi rustup volta', unsupportedUnder('run')),
  ...each('direnv fnm lerna nvm nx', unsupportedUnder('exec')),
  ['mise', unsupportedUnder('exec', 'x')],
  ['nix', unsupportedUnder('develop', 'run', 'shell')],
]);

/** A program's name without its folder, `.exe` or `.cmd`, or the `@version` that npx allows. */
export function baseName(name: string): string {
  return name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1).replace(/\.(?:exe|cmd)$|@[^@]*$/, '');
}

export function wrapperNamed(name: string): Wrapper | undefined {
  return WRAPPERS.get(name);
}
