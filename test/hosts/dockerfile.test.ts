import { shForCopyOf } from '@quahog/hosts';
import { lintFile } from '@quahog/lint';
import { HOLE } from '@quahog/semantic';
import { expect, test } from 'vitest';
import { shellOf, snippetsOf, testSamples } from './samples.js';

testSamples('Dockerfile', [
  `FROM debian AS base
ARG VERSION=1.2 OTHER TARGETARCH
ENV DIR=/opt/$VERSION NAME="a b.txt"
RUN --mount=type=cache,target=$a get $VERSION $DIR $TARGETARCH «$OTHER» \\  
  # it's a comment

  «$NAME» "a <<b c" $((1 << 2))
run «[[ a ]]»
SHELL ["/bin/bash", "-o", "pipefail", "-c"]
RUN [[ a ]]
FROM base
ONBUILD RUN [[ a ]] && echo «$a»
HEALTHCHECK --interval=5s CMD curl «$URL»
FROM debian
RUN [ -f «$a» ] && «source» ./a
# quahog disable=unquoted-variable
RUN echo \\
$a
CMD ["echo «$a»"]
ENTRYPOINT ["sh", "-c"]
`,
  `FROM debian
RUN <<END
if true; then
  echo «$a»
fi
END
RUN <<-'END'
\t#!/usr/bin/env bash
\t[[ a ]] && echo «$b»
\tEND
RUN <<END
#!/usr/bin/python3
print($a
END
RUN cat <<A «$c» && cat <<B
it's $a
A
RUN $(echo «$d»)
B
COPY <<END /a
RUN echo $a
END
`,
  `FROM node:20-alpine AS base
RUN source ./a && echo «{a,b}» $(( a << b ))
FROM example.test/ubi9/ubi-minimal
RUN source ./a && echo {a,b}
FROM base
CMD ["sh", "-c", "[[ a ]] «<<<b»"]
FROM rubix
RUN «source» ./a && ln -sf /bin/bash /bin/sh
RUN source ./a
`,
  '# syntax=a\n# escape=`\nFROM debian\nRUN echo a\\ b `\n  «$a»\n',
  'FROM mcr.microsoft.com/windows/servercore\nRUN echo "a\\"\nFROM a\nSHELL ["pwsh", "-c"]\nRUN if ($a) { b }\n',
  `FROM debian
RUN --mount=type=cache,target="/my cache" --network='a b' -- echo «$a»
CMD ["sleep", «5»]
`,
]);

test.each([
  ['FROM python:3.12-slim', 'sh'],
  ['FROM docker.io/library/node@sha256:abc', 'sh'],
  ['FROM example.test/node', 'sh?'],
  ['FROM example.test/tools:jammy', 'sh?'],
  ['FROM example.test/tools:alpine', 'ash?'],
  ['FROM nvidia/cuda:12.0.0-devel-ubuntu22.04', 'sh'],
  ['FROM our-base:jammy', 'sh?'],
  ['FROM php:8-cli', 'sh'],
  ['FROM wordpress:cli', 'sh?'],
  ['FROM gradle:8-graal', 'sh?'],
  ['FROM maven:3-amazoncorretto-21-debian', 'sh'],
  ['FROM ghcr.io/cross-rs/x86_64-pc-windows-gnu', 'sh?'],
  ['FROM debian\nCOPY --from=a /bin/bash /bin/sh', 'sh?'],
  ['FROM maven:3-amazoncorretto-17', 'bash'],
  ['FROM maven:3-openjdk-17', 'sh?'],
  ['FROM quay.io/jupyter/base-notebook:ubuntu-24.04', 'sh?'],
  ['FROM bash:5', 'ash'],
  ['FROM nvidia/cuda:12.0.0-devel-rockylinux9', 'bash'],
  ['ARG TAG\nFROM node:$TAG', 'sh?'],
  ['ARG TAG\nFROM node:${TAG:-alpine}', 'ash'],
  ['ARG OS=alpine\nARG TAG="20-$OS"\nFROM node:${TAG}', 'ash'],
  ['ARG B=base\nFROM a AS Base\nSHELL ["bash", "-c"]\nFROM $B', 'bash'],
  ['FROM a\nSHELL ["/bin/ash", "-c"]', 'ash'],
  ['FROM fedora\nSHELL ["/bin/dash", "-c"]', 'sh'],
  ['FROM a\nSHELL ["conda", "run", "-n", "a", "/bin/bash", "-c"]', 'bash'],
  ['FROM debian\nONBUILD SHELL ["bash", "-c"]', 'sh'],
  ['# escape=`\nFROM a', 'foreign'],
  ['FROM --platform=windows/amd64 python', undefined],
])('the shell after %j', (start, shell) => {
  expect(snippetsOf(`${start}\nRUN a\n`, 'Dockerfile').map(shellOf)[0]).toBe(shell);
});

test('a trigger runs in the shell that the stage ends with', () => {
  const text = 'FROM debian\nONBUILD RUN a\nRUN b\nSHELL ["bash", "-eo", "pipefail", "-c"]\n';
  expect(snippetsOf(text, 'Dockerfile')).toMatchObject([
    { shell: { runner: 'bash' }, start: { options: ['errexit', 'pipefail'] } },
    { shell: { runner: 'sh' }, start: { options: [] } },
  ]);
});

test('a here-document that is a script keeps its carriage returns', () => {
  const rulesIn = (text) => lintFile(text.replaceAll('\n', '\r\n'), 'Dockerfile').map(({ rule }) => rule);
  expect(rulesIn('FROM debian\nRUN <<E\nmake\nE\n')).toEqual(['carriage-return']);
  expect(rulesIn('FROM debian\nRUN cat <<E >a\nb\nE\nRUN a \\\n b\n')).toEqual([]);
});

test.each([
  ["['a', 'b']", true],
  ["[ 'a' ]", true],
  ['["a", "b",]', true],
  ['["a" "b"]', true],
  ['[a, b]', true],
  ['["a"] # why', true],
  ['[ "$a" = b ] || c', false],
  ['[ -f "a,b" ]', false],
  ["[ 'a' = 'b' ]", false],
  ['[[ a ]]', false],
])('whether %s looks like the exec form', (text, looks) => {
  expect(snippetsOf(`CMD ${text}`, 'Dockerfile')[0].origin.looksLikeExecForm === true).toBe(looks);
});

test('ENV and ARG give values', () => {
  const [snippet] = snippetsOf('ARG V=1\nENV V=$V TOOLS="a b" PATH=/a:$PATH\nENV OLD a b\nRUN a', 'Dockerfile');
  expect(['V', 'TOOLS', 'OLD', 'PATH'].map(snippet.start.valuesOf)).toEqual([['1'], ['a b'], ['a b'], [`/a:${HOLE}`]]);
});

// The rules are those of the Dockerfile reference, under "Scope" and "Using ARG variables".
test.each([
  ['ARG A=1\nFROM x\nRUN a', []],
  ['ARG A=1\nFROM x\nARG A\nRUN a', ['1']],
  ['FROM x\nENV A=1\nFROM y\nRUN a', []],
  ['FROM x AS one\nARG A=1\nFROM one\nRUN a', ['1']],
  ['FROM x\nRUN a\nENV A=1', []],
  ['FROM x\nCMD a\nENV A=1', ['1']],
  ['FROM x\nARG A=1\nCMD a', []],
  ['FROM x\nENV A=1\nARG A=2\nRUN a', ['1']],
])('the values of A in %j', (text, values) => {
  expect(snippetsOf(text, 'Dockerfile')[0].start.valuesOf('A')).toEqual(values);
});

test.each([
  ['FROM alpine\nCOPY --chmod=755 ./bin/start.sh /', 'ash'],
  ['FROM fedora\nADD ["app/bin/", "/bin"]', 'bash'],
  ['FROM alpine\nCOPY a bin/*.sh /', 'ash'],
  ['FROM alpine\nCOPY . /app', undefined],
  ['FROM alpine\nCOPY start.sh bin/other.sh bin/start.sh', undefined],
  ['FROM alpine\nCOPY --from=a bin/start.sh /', undefined],
  ['FROM alpine\nCOPY bin /\nFROM debian\nCOPY bin /', 'unknown'],
  ['FROM a\nCOPY bin /', 'unknown'],
  ['FROM alpine\nCOPY <<E /', undefined],
])('the sh of bin/start.sh under %j', (text, shell) => expect(shForCopyOf('bin/start.sh', text)).toBe(shell));
