import type { Rule } from '../engine/rule.js';

const INTERPRETER = String.raw`(?:/usr)?/bin/(?:env +)?(?:ba|da)?sh\b`;

const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [
    new RegExp(`^(?:# ?|! ?|!#|# +! ?|##!)${INTERPRETER}(?: -\\w+)*$`),
    'this is no shebang, so the caller picks the shell; start it with `#!`',
  ],
  [/^#! ?(?:usr\/)?bin\//, 'the system looks for this path in the current folder; start it with `/`'],
  [
    /^#! ?\/usr\/bin\/env +(?:ba|da)?sh +-/,
    'Linux gives `env` the rest of the line as one name, and it fails; set the options with `set`',
  ],
  [
    /^#! ?\/\S*sh +-[a-z]*o +\w|^#! ?\/\S*sh +-\w+ +-/,
    'Linux gives the shell the rest of the line as one option, and it fails; set them with `set`',
  ],
];

export const malformedShebang: Rule = {
  summary: 'A first line that is meant as `#!`, but does not start the script as it should.',
  reason:
    'Without both `#` and `!`, the line names no interpreter. The path must be absolute. Linux passes all that follows ' +
    'the path as one argument, so `#!/usr/bin/env bash -e` looks for a program named `bash -e`.',
  severity: 'error',
  category: ['correctness', 'suspicious'],
  host: 'shell-script',
  holdsForAnyShell: true,
  checkText({ excerpt: { text } }, report) {
    const line = /^.{0,200}/.exec(text)?.[0].trimEnd() ?? '';
    const [, message] = MISTAKES.find(([pattern]) => pattern.test(line)) ?? [];
    // Without a shebang, a script still runs where a shell starts it.
    const category = line.startsWith('#!') ? 'correctness' : 'suspicious';
    if (message) report({ start: 0, end: line.length }, message, undefined, { category });
  },
  examples: {
    file: 'build.sh',
    bad: [
      '#/bin/bash\nmake\n',
      '!/usr/bin/env bash\n',
      '#!bin/sh\n',
      '#!/usr/bin/env bash -e\n',
      '#!/bin/bash -eo pipefail\n',
    ],
    good: ['#!/bin/bash\nmake\n', '#! /bin/sh -eu\n', '#!/usr/bin/env -S bash -e\n', '# /bin/sh has no arrays\n'],
  },
};
