import { uncertainty, operandsFrom, type Wrapper } from './launch.js';
import { readOptions, type OptionSyntax } from './options.js';

const SSH: OptionSyntax = {
  flags: '-4 -6 -A -a -C -f -G -g -K -k -M -N -n -q -s -T -t -V -v -X -x -Y -y',
  values: '-B -b -c -D -E -e -F -I -i -J -L -l -m -O -o -P -p -Q -R -S -W -w',
};

/** What follows the host is joined and given to a shell that is not known. */
export const ssh: Wrapper = (args) => {
  const [host, ...others] = readOptions(args, SSH).rest ?? [];
  // ssh reads options after the host too.
  const [program] = readOptions(others, SSH).rest ?? [];
  const last = args.slice(1).at(-1);
  return [...operandsFrom(host, program), ...(last ? [uncertainty(last, 'unsupported')] : [])];
};
