import { applyEdits, reachOf, type TextEdit } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { shebangOf } from '../snippets/interpreters.js';
import type { Refusal, Snippet } from '../snippets/snippet.js';
import { usesIn, type Construct } from './constructs.js';

/** What a shell, or a host that has the text before it, does not read as Bash does. */
interface Restriction {
  holdsFor(snippet: Snippet): boolean;
  /** It fails on these, so an edit may add none. */
  lacks: readonly Construct[];
  /** It takes these for text, so an edit may add none either. */
  ignores?: readonly Construct[];
  /** It misreads these, but not their other spelling. So an edit may neither add nor remove one. */
  keeps?: readonly Construct[];
  reason(construct: Construct): string;
}

const YARN = {
  holdsFor: ({ shell }) => shell.emulator === 'yarn',
  lacks: [
    ...(['`if`', '`case`', 'a loop', 'a function', '`!`', '`[[ … ]]`', '`(( … ))`', '`<(…)`', 'an array'] as const),
    ...(['a here-document', '`&>`', '`${…}` with an operator other than `:-` and `:+`'] as const),
  ],
  ignores: ['a comment', '`~`', 'a line break'],
  keeps: ['a backquote'],
  reason: (construct) => `Yarn's shell does not support ${construct}`,
} satisfies Restriction;

const BUN = {
  holdsFor: ({ shell }) => shell.emulator === 'bun' || shell.emulator === 'bun-shell',
  lacks: [
    ...(['`case`', 'a loop', 'a function', '`{ …; }`', '`!`', '`&`', '`(( … ))`', '`$(( … ))`', '`<(…)`'] as const),
    ...(['an array', 'a here-document', '`<<<`', '`|&`', 'a second redirect', 'a redirect of a subshell'] as const),
  ],
  ignores: ['`${…}`', '`$@`, `$#` or `$?`', "`$'…'`"],
  // It runs them, but loses text around them in double quotes, and does not nest them.
  keeps: ['a backquote'],
  reason: (construct) => `Bun's shell does not support ${construct}`,
} satisfies Restriction;

const NOT_IN_BUSYBOX: readonly Construct[] = ['`(( … ))`', 'an array', '`<<<`', '`|&`'];

const RESTRICTIONS: readonly Restriction[] = [
  YARN,
  BUN,
  {
    holdsFor: ({ shell }) => shell.runner === 'sh',
    lacks: [
      ...NOT_IN_BUSYBOX,
      '`function`',
      '`[[ … ]]`',
      '`<(…)`',
      "`$'…'`",
      '`&>`',
      '`${…}` with an operator of Bash',
    ],
    reason: (construct) => `sh does not support ${construct}`,
  },
  {
    holdsFor: ({ shell }) => shell.runner === 'ash',
    lacks: NOT_IN_BUSYBOX,
    reason: (construct) => `the sh of BusyBox does not support ${construct}`,
  },
  {
    holdsFor: ({ origin }) => origin?.host === 'azure-pipelines',
    lacks: ['`$(name)`'],
    reason: (construct) => `${construct} is filled in before the shell starts, if a variable has that name`,
  },
  {
    holdsFor: ({ origin }) => origin?.host === 'readthedocs',
    lacks: ['single quotes'],
    reason: (construct) => `Read the Docs puts the whole command in ${construct}, so no others reach the shell`,
  },
  {
    holdsFor: ({ origin }) => origin?.takesArguments === true,
    lacks: ['a compound command at the end'],
    reason: (construct) => `arguments may be added to this script, and cannot follow ${construct}`,
  },
];

/** Why the shell or the host of a snippet would not read these edits to its `text` as they are meant. */
export function restrictionOn(snippet: Snippet, text: string, edits: readonly TextEdit[]): string | undefined {
  const restrictions = RESTRICTIONS.filter(({ holdsFor }) => holdsFor(snippet));
  if (restrictions.length === 0) return undefined;
  const lines = linesAround(text, reachOf(edits));
  const versions = [text.slice(lines.start, lines.end), applyEdits(text, edits, lines)];
  // The edit picks another shell itself.
  if (shebangOf(versions[0] ?? '') !== shebangOf(versions[1] ?? '')) return undefined;

  for (const { lacks, ignores = [], keeps = [], reason } of restrictions) {
    const all = [...lacks, ...ignores, ...keeps];
    const [before = [], after = []] = versions.map((version) => usesIn(version, all));
    const added = (construct: Construct) =>
      after.filter((use) => use.construct === construct).length -
      before.filter((use) => use.construct === construct).length;
    const changed = all.find((construct) => added(construct) > 0) ?? keeps.find((construct) => added(construct) < 0);
    if (changed) return reason(changed);
  }
  return undefined;
}

/** The first construct in a package script that its package manager's own shell fails on. */
export function emulatorRefusals(snippet: Snippet): Refusal[] {
  // A plain `bun run` takes Bash where there is one.
  const restriction = snippet.shell.emulator === 'bun' ? undefined : [YARN, BUN].find((one) => one.holdsFor(snippet));
  if (!restriction) return [];
  return usesIn(snippet.excerpt.text, restriction.lacks)
    .slice(0, 1)
    .map(({ start, end, construct }) => ({ start, end, message: restriction.reason(construct) }));
}

/** A script may have a fix on every line, so only the text near each is parsed again. */
const MOST_CONTEXT = 500;

function linesAround(text: string, { start, end }: Span): Span {
  const before = text.slice(Math.max(start - MOST_CONTEXT, 0), start);
  const after = text.slice(end, end + MOST_CONTEXT);
  const lineEnd = after.indexOf('\n');
  return {
    start: start - before.length + before.lastIndexOf('\n') + 1,
    end: end + (lineEnd < 0 ? after.length : lineEnd),
  };
}
