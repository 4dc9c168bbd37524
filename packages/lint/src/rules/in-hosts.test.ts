// The examples of a rule are all for one kind of file. These are the cases where the kind of file decides.
import { expect, test } from 'vitest';
import { lintFile } from '../index.js';

const workflow = (step) => ['.github/workflows/a.yml', `jobs:\n  a:\n    steps:\n      - ${step}\n`];
const recipe = (line) => ['Makefile', `a:\n\t${line}\n`];
const image = (lines) => ['Dockerfile', `FROM debian:12\n${lines}\n`];
const service = (command) => ['compose.yaml', `services:\n  a:\n    command: ${command}\n`];
const manifest = (fields) => ['package.json', JSON.stringify(fields)];

test.each([
  ['masked-status', workflow('run: export A="$(./token)"'), 'warning'],
  ['masked-status', image('RUN export A="$(./token)"; b'), undefined],
  ['masked-status', image('RUN set -e; export A="$(mktemp -d)"; b'), undefined],
  ['unchecked-cd', workflow('run: cd a; rm -r ./*'), undefined],
  ['unchecked-cd', image('RUN cd a; rm -r ./*'), 'warning'],
  ['unchecked-cd', image('SHELL ["/bin/sh", "-ec"]\nRUN cd a; rm -r ./*'), undefined],
  ['unchecked-cd', image('ENV APP=/app\nRUN cd $APP; ./run'), undefined],
  ['unchecked-cd', recipe('cd $(srcdir); git log'), undefined],
  ['unchecked-cd', ['a.sh', 'cd build\nmake'], 'warning'],
  ['unchecked-cd', ['a.sh', '#!/bin/bash -e\nout=$(cd a; rm -r ./*)'], 'warning'],
  ['unchecked-cd', ['a.sh', '#!/bin/sh -e\nout=$(cd a; rm -r ./*)'], undefined],
  ['unchecked-cd', recipe('cd a; rm -r ./*'), 'warning'],
  ['unchecked-cd', ['a.sh', '#!/bin/sh -e\ncd a\nrm -r ./*'], undefined],
  ['unchecked-cd', image(`RUN sh -c 'cd a; rm -r ./*'`), 'warning'],
  ['unchecked-cd', ['a.sh', '#!/bin/bash\n: ${ set -e; }\ncd a\nrm -r ./*'], undefined],
  ['unchecked-cd', image(`RUN sh -ec 'cd a; rm -r ./*'`), undefined],
  ['windows-assignment', manifest({ scripts: { a: 'bash -c "A=1 b"' } }), undefined],
  ['rm-of-root', image('RUN sudo rm -r "$OUT"/*'), 'warning'],
  ['rm-of-root', image('ENV OUT=/out\nRUN rm -r "$OUT"/*'), undefined],
  ['constant-test', workflow('run: test -n "${{ inputs.a }}"'), undefined],
  ['constant-test', workflow('run: test -n ${{ inputs.a }}'), 'error'],
  ['constant-test', recipe('test -z "$(A)" || test $(B)'), undefined],
  ['single-dollar', recipe('for file in *.c; do cc $file; done'), 'error'],
  ['single-dollar', recipe('for file in *.c; do cc $$file $@ ${CFLAGS}; done'), undefined],
  ['single-dollar', service(`sh -c 'A=1; echo "$A"'`), 'warning'],
  ['broken-continuation', workflow('run: >-\n          pytest tests\n            --verbose'), 'error'],
  ['broken-continuation', image('RUN a \\ \n  # b\n  -c'), undefined],
  ['broken-continuation', recipe('-rm a'), undefined],
  ['folded-lines', workflow('run: pytest \\\n          --verbose'), 'error'],
  ['folded-lines', service('>\n      serve \\\n      --port 80'), 'error'],
  ['folded-lines', image('RUN echo a \\\n  echo b c # d \\\n  e'), undefined],
  ['needs-terminal', image('RUN apt-get install curl'), 'warning'],
  ['needs-terminal', image('RUN apt-get -qy install curl'), undefined],
  ['needs-terminal', ['a.sh', 'docker run -it app'], undefined],
  ['misused-tool', image("RUN sed -i '' s/a/b/ c"), 'error'],
  ['misused-tool', manifest({ scripts: { a: 'docker build -t app' } }), undefined],
  ['missing-separator', image('RUN apk update \\\n  # the tools\n  apk add git'), 'error'],
  ['missing-space', image('RUN ./configure --a\\\n--b'), 'error'],
  ['malformed-test', recipe('[ $(CONDITION) ] && [ -f a $(END)'), undefined],
  ['broken-instruction', image('# quahog disable=broken-instruction\nVOLUME [/data]'), undefined],
  ['cmd-syntax', manifest({ scripts: { 'build:win': 'set A=1 && b' } }), undefined],
  ['windows-incompatible', manifest({ packageManager: 'yarn@4.0.0', scripts: { a: 'b; c $D' } }), undefined],
  ['sh-array', ['Dockerfile', 'ARG IMAGE\nFROM $IMAGE\nRUN a=(b)\n'], 'warning'],
  ['sh-echo-option', ['Dockerfile', 'ARG IMAGE\nFROM $IMAGE\nRUN echo -e a\n'], undefined],
  ['sh-echo-option', image('RUN echo -e a'), 'warning'],
  ['sh-parameter-expansion', ['Dockerfile', 'FROM alpine\nRUN echo "${A//b/c}"\n'], undefined],
  ['byte-order-mark', ['Dockerfile', '\ufeffFROM debian\nRUN a\n'], undefined],
])('%s in %j is %s', (name, [path, text], severity) => {
  const rules = name.startsWith('windows-') ? { [name]: 'warning' } : {};
  const findings = lintFile(text, path, { rules }).filter(({ rule }) => rule === name);
  expect(findings.map((finding) => finding.severity)).toEqual(severity ? [severity] : []);
});
