import { describe, expect, test } from 'vitest';
import { lacks, runShell } from '../../../../test/support/programs.js';
import { fix, lint, lintFile } from '../index.js';

const isSplitting = ({ rule }) => /^unquoted-(?:variable|substitution|array|star)$/.test(rule);
const outcomesOf = (findings) => findings.filter(isSplitting).map((finding) => (finding.fix ? 'fix' : 'report'));
const outcomes = (source) => outcomesOf(lint(source));

describe('is silent', () => {
  test.each([
    'want="curl jq"; apk add $want',
    'x="$x --fast"; run $x',
    'x=a; x+=" b"; run $x',
    'x="$a $b"; run $x',
    'cc $CFLAGS $LDLIBS $extra_args $MAKEOPTS $CFLAGS_DEBUG $buildOptions $DRY_ARG',
    'apk add $packages; rm $FILES_TO_REMOVE',
    'logs=$(list); rm $logs',
    'logs="a b"; rm $logs',
    'for a in $logs; do :; done; rm $logs',
    'rm $RM_FLAGS a',
    'args=$1; run $args',
    'x=$(get); for a in $x; do :; done; run $x',
    'x=$*; run $x',
    'x=; if a; then x="--user=$1"; fi; run $x',
    'x="*.log"; rm $x',
    'run ${x//,/ } ${y:--a -b}',
    'sudo -u app $tool; env A=1 $(which a) b; nohup $run &',
    'set -- $1',
    'go test $(go list ./... | grep -v vendor); ctr c rm $(ctr c list -q)',
    'IFS=,; run $1',
    "printf '%s\\n' $x | sort",
    'kept=$(apt-mark showmanual); apt-mark manual $kept',
    'cc $(pkg-config --libs a) $(python3-config --cflags)',
    'docker rm $(docker ps -aq); kill $(jobs -p) $(pidof a)',
    'run $(test -d a && echo --with-a) $(if a; then echo "-b $c"; fi) $(a || echo -c -d)',
    'run $(for a in b c; do echo "-$a"; done) $(cat a | xargs)',
    'a=("-o out" -v); run ${a[@]} ${a[*]}',
  ])('where splitting is meant: %s', (source) => expect(outcomes(source)).toEqual([]));

  test.each([
    'make -j$(nproc) -j$(getconf _NPROCESSORS_ONLN)',
    'chown $(id -u):$(id -g) a',
    'get a-$(uname -s | tr A-Z a-z)-$(uname -m)',
    'tag $(git rev-parse --short HEAD) $(date +%Y-%m-%d)',
    'n=$(wc -l <a); [ $n = 1 ]',
    'run $(a && echo b || echo c)',
    '[ $a -gt $(b) ]',
    'read -r a b <<< $(tool) 3<<< $c',
    'for a in $(list); do run $a; done',
    'a=(b c); run ${a[@]}',
    'make -j${ nproc; }',
  ])('where nothing can split: %s', (source) => expect(outcomes(source)).toEqual([]));
});

test.each([
  'run $thing',
  'run $U install',
  'rm $logs',
  'logs=$1; sudo rm -r $logs',
  'run $docs/a',
  'run $1',
  'run $(tool)',
  'run ${ tool; }',
  'lint $(git ls-files)',
  'lint $(find . -name a | sort)',
  'cd $(find . -name a)',
  'file=$(ls); rm $file',
  'file=; if a; then file=$1; fi; run $file',
  'if [ -n "$tag" ]; then :; fi; run $tag',
  'run ${tag:-}',
  'echo $name | cut -c 1',
  'eval $x',
  'exit $1',
  'pid=$(ps ax | grep a | cut -c 1-5); kill $pid',
  'id=$(docker ps | grep a | cut -c 1-12); docker rm $id',
  'place="My Documents"; rm -r $place',
  'x="[0-9]+"; grep $x a',
  'run tests/$TEST_FILTER',
  'f() { rm $1; }; f "a b"',
  'f() { run $@; }; f "-a -b"',
  'f() { run $*; }',
])('reports without a fix what may be several words, or none: %s', (source) => {
  expect(outcomes(source)).toEqual(['report']);
});

test.each([
  'rm -r $1/build',
  'rm -r $1',
  'rm -rf $files_dir',
  'cd $thing',
  '[ $thing = a ]',
  'run --name=$thing',
  'run $config_file',
  'run $HOME',
  'run ${thing:-4}',
  'thing=$(mktemp); run $thing',
  'docs="$HOME/docs"; run $docs',
  'run $thing; cat "$thing/a"',
  'for thing in *.txt; do run $thing; done',
  'message="hello world"; git commit -m $message',
  'run $(date)',
  'run $(cd a && pwd)',
  'sudo -u $user true',
  'find $dir -exec echo {} +',
  'f() { run $@; }; f a "$dir"',
  '(IFS=,; a); run $dir',
])('fixes what is one value: %s', (source) => expect(outcomes(source)).toEqual(['fix']));

test.each([
  ['Dockerfile', 'FROM a\nENV WANT="curl jq"\nRUN apk add $WANT\n', []],
  ['Dockerfile', 'FROM a\nARG FAST=""\nRUN make $FAST\n', ['report']],
  ['.gitlab-ci.yml', 'a:\n  variables: { WITH: "--a --b" }\n  script: make $WITH\n', []],
  [
    '.github/workflows/a.yml',
    "jobs:\n  a:\n    steps:\n      - run: make $FAST\n        env:\n          FAST: ${{ a && '-j' || '' }}\n",
    [],
  ],
])('reads the values that %s gives: %j', (path, text, expected) => {
  expect(outcomesOf(lintFile(text, path))).toEqual(expected);
});

test('names the variable or the program', () => {
  const messages = lint('rm $old_dir $(mktemp) ${items[@]}').map(({ message }) => /`(.*?)`/.exec(message)[1]);
  expect(messages).toEqual(['$old_dir', 'mktemp', '${items[@]}']);
});

test
  .skipIf(lacks('bash'))
  .each([
    'x="-a -b"; show $x $HOME/a',
    'f() { show $1 $2 $HOME; }; f a',
    'f() { for x in $@; do show "$x" $PWD; done; }; f "a b" c',
    'name=; [ -d /none ] && name=$PWD; show $name $PWD',
    'line="a   b"; show "$(echo $line | cut -d" " -f2)" $PWD',
    'dir="/de*"; show $dir $PWD',
    'f() { local file=$1; show $file $PWD; }; f "/de*"',
    'show $(printf "a\\nb\\n") $(false && echo -x) $(pwd)',
  ])('a working command gets the same arguments after the fixes: %s', (source) => {
  const { output } = fix(source, { unsafe: true });
  const run = (script) => String(runShell('bash', `cd /; HOME=/h; show() { printf '<%s>' "$@"; }; ${script}`).stdout);
  expect(output).not.toBe(source);
  expect(run(output)).toBe(run(source));
});
