import { doubt, type Wrapper } from './launch.js';
import { isListed } from './options.js';
import { shell, SHELLS } from './shells.js';

/**
 * `docker run`, `kubectl exec` and the like have too many options to tell the image from the program. A shell with
 * `-c` and a script can be told by itself.
 */
export const container: Wrapper = (args, name) => {
  const subcommand = args.findIndex(({ value }) => value === 'run' || value === 'exec');
  const verb = args[subcommand];
  if (!verb) return [];
  const start = args.findIndex(({ value }, index) => {
    const isShell = isListed(SHELLS, value.slice(value.lastIndexOf('/') + 1));
    return index > subcommand + 1 && isShell && args[index - 1]?.value !== '--entrypoint';
  });
  const runsScript = start >= 0 && shell('sh')(args.slice(start + 1), name).some(({ type }) => type === 'script');
  return [runsScript ? { type: 'command', words: args.slice(start), isRemote: true } : doubt(verb, 'unsupported')];
};

/** What follows the host is joined and given to a shell that is not known. */
export const ssh: Wrapper = (args) =>
  args
    .slice(1)
    .slice(-1)
    .map((last) => doubt(last, 'unsupported'));
