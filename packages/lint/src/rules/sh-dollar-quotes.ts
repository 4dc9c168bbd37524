import { bashismRule } from './bashism.js';

export const shDollarQuotes = bashismRule({
  summary: '`$\'…\'` or `$"…"` in a command that sh runs.',
  reason:
    "dash 0.5.12 keeps the `$` and decodes no escape, so `IFS=$'\\n'` splits at `$`, `\\` and `n`. " +
    "BusyBox has `$'…'`, and POSIX added it in 2024, so this is a warning.",
  severity: 'warning',
  category: 'correctness',
  shellcheck: [3003, 3004],
  needsKnownShell: true,
  find(tree, found) {
    for (const at of tree.all('AnsiCQuoted')) {
      found({ at, message: "dash reads `$'…'` as a `$` and plain quotes; use `printf`", isInBusyBox: true });
    }
    for (const at of tree.all('DoubleQuoted')) {
      if (at.translated) found({ at, message: 'sh keeps the `$` of `$"…"` as text; remove it', shellcheck: 3004 });
    }
  },
  examples: { bad: ["tab=$'\\t'", 'echo $"Usage: a"'], good: ['tab="$(printf \'\\t\')"', 'grep "a$" b', "echo '$'"] },
});
