import { prefix } from './prefix.js';

const FLAGS = '--all --check-coverage --clean --exclude-after-remap --exclude-node-modules --per-file --skip-full';
const VALUES = `-r --reporter --report-dir -n --include -x --exclude -e --extension --temp-directory --branches \
--functions --lines --statements`;

export const c8 = prefix({
  switches: `${FLAGS} -a --100 --omit-relative --allowExternal --merge-async --experimental-monocart`,
  values: `${VALUES} -o --reports-dir --src -c --config --resolve --wrapper-length`,
  inert: '--help --version',
  ownCommands: 'report check-coverage',
});

export const nyc = prefix({
  switches: `${FLAGS} -a --auto-wrap --es-modules --compact --preserve-comments --produce-source-map --source-map \
--instrument --show-process-tree --skip-empty -s --silent --eager -c --cache --babel-cache --use-spawn-wrap \
--hook-require --hook-run-in-context --hook-run-in-this-context`,
  values: `${VALUES} --cwd --nycrc-path -t --temp-dir --ignore-class-methods --parser-plugins -i --require --cache-dir`,
  inert: '-h --help --version',
  ownCommands: 'report check-coverage instrument merge',
});
