import { replace } from '@quahog/excerpts';
import { unsafeFix, type Rule } from '../engine/rule.js';

const MARK = '\ufeff';

export const byteOrderMark: Rule = {
  summary: 'A byte-order mark at the start of a script.',
  reason:
    'Some editors on Windows put three invisible bytes at the start of a UTF-8 file. The ' +
    'system then does not see the `#!`, and the shell takes the first word for the name of a program.',
  severity: 'error',
  category: 'correctness',
  shellcheck: 1082,
  checkInFile({ origin: { host = 'shell-script' } = {}, excerpt }, file, report) {
    if (host !== 'shell-script' || !file.startsWith(MARK)) return;
    const span = { start: 0, end: MARK.length };
    // A string inside the script is a snippet too, and starts later.
    if (excerpt.locate({ start: 0, end: 0 }).start > span.end) return;
    const message = 'the script starts with a byte-order mark, which breaks its first line; save it without one';
    report(span, message, unsafeFix(replace(span, '')));
  },
  examples: {
    file: 'build.sh',
    bad: [[`${MARK}#!/bin/sh\nmake\n`, '#!/bin/sh\nmake\n'], `${MARK}sh -c 'make'\n`],
    good: ['#!/bin/sh\nmake\n', `printf '${MARK}'\n`],
  },
};
