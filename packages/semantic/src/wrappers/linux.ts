import { prefix } from './prefix.js';

const HELP = '-h --help -V --version';

export const setsid = prefix({ flags: '-c --ctty -f --fork -w --wait', inert: HELP });

export const ionice = prefix({
  flags: '-t --ignore',
  values: '-c --class -n --classdata',
  inert: `-p --pid -P --pgid -u --uid ${HELP}`,
});

export const taskset = prefix({ flags: '-a --all-tasks -c --cpu-list', inert: `-p --pid ${HELP}`, operands: 1 });

export const chrt = prefix({
  flags:
    '-b --batch -d --deadline -f --fifo -i --idle -o --other -r --rr -R --reset-on-fork -a --all-tasks -v --verbose',
  values: '-T --sched-runtime -P --sched-period -D --sched-deadline',
  inert: `-m --max -p --pid ${HELP}`,
  operands: 1,
});

export const prlimit = prefix({
  flags: '--noheadings --raw --verbose',
  values: '-o --output',
  optional: `-c --core -d --data -e --nice -f --fsize -i --sigpending -l --memlock -m --rss -n --nofile -q --msgqueue \
-r --rtprio -s --stack -t --cpu -u --nproc -v --as -x --locks -y --rttime`,
  inert: `-p --pid ${HELP}`,
});

export const setpriv = prefix({
  flags: '--nnp --no-new-privs --clear-groups --keep-groups --init-groups --reset-env',
  values: `--ambient-caps --inh-caps --bounding-set --ruid --euid --rgid --egid --reuid --regid --groups --securebits \
--pdeathsig --selinux-label --apparmor-profile`,
  inert: `-d --dump ${HELP}`,
});

export const xvfbRun = prefix({
  flags: '-a --auto-servernum -d --auto-display -l --listen-tcp',
  values: '-e --error-file -f --auth-file -n --server-num -p --xauth-protocol -s --server-args -w --wait',
  inert: '-h --help',
});
