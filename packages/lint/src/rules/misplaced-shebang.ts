import { insert, replace } from '@quahog/excerpts';
import { unsafeFix, type Rule } from '../engine/rule.js';

const SHEBANG = /^!\s?\/\S*\b(?:env|(?:ba|da|a)?sh)\b/;

export const misplacedShebang: Rule = {
  summary: 'A `#!` line that is not at the very start of its script.',
  reason:
    'The system reads `#!` only as the first two bytes of a file. After a comment, an empty line or a blank, it is a ' +
    'plain comment. The script then runs in whichever shell the caller picks, or not at all, as in a Docker ' +
    '`ENTRYPOINT`. `bash script` still works, so this is a warning.',
  severity: 'warning',
  category: 'suspicious',
  shellcheck: [1128, 1114],
  checksBrokenText: true,
  check(tree, report) {
    const { host } = tree;
    if (host !== 'shell-script' || tree.text.startsWith('#!') || tree.locate({ start: 0, end: 0 }).start > 1) return;
    const head = tree.script.body.find((node) => node.type !== 'Comment' || SHEBANG.test(node.text));
    if (head?.type !== 'Comment') return;
    const before = { start: 0, end: head.start };
    const line = { start: head.start, end: Math.min(head.end + 1, tree.text.length) };
    const fix =
      tree.sourceOf(before).trim() === ''
        ? unsafeFix(replace(before, ''))
        : unsafeFix(insert(0, `${tree.sourceOf(head)}\n`), replace(line, ''));
    const shellcheck = tree.sourceOf(before).includes('\n') ? 1128 : 1114;
    report(head, 'the system sees `#!` only at the very start of the file; move it there', fix, { shellcheck });
  },
  examples: {
    file: 'build.sh',
    bad: [
      ['# Builds the app.\n#!/bin/bash\nmake\n', '#!/bin/bash\n# Builds the app.\nmake\n'],
      ['\n#!/usr/bin/env bash\nmake\n', '#!/usr/bin/env bash\nmake\n'],
      [' #!/bin/sh\nmake\n', '#!/bin/sh\nmake\n'],
    ],
    good: ['#!/bin/bash\n# Builds the app.\nmake\n', '#!/bin/sh\n#!/bin/bash\n', 'make\n#!/bin/sh\n', '#\n#!!! note\n'],
  },
};
