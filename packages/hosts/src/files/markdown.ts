import {
  codeInMarkdown,
  escaping,
  ExcerptBuilder,
  lineEndAt,
  refusing,
  spanOfMatch,
  type Encode,
  type Excerpt,
  type Fence,
  type Line,
} from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { maskHoles } from '../snippets/holes.js';
import { shebangWordsOf, shellStartedBy } from '../snippets/interpreters.js';
import { hasSyntaxError } from '../snippets/layers.js';
import { amend, type LintShell, type Snippet } from '../snippets/snippet.js';
import type { Host } from './host.js';
import { readExample } from './markdown/examples.js';
import { commandsAtPrompts, hasPrompt } from './markdown/prompts.js';

const SCRIPT_LANGUAGES = new Set(['sh', 'bash', 'shell', 'shellscript', 'shell-script', 'zsh']);

/** In these, only a line with a prompt is a command. */
const SESSION_LANGUAGES = new Set([
  'console',
  'terminal',
  'shell-session',
  'shellsession',
  'sh-session',
  'bash-session',
  '',
]);

/** `<your name>`, which the reader fills in. */
const PLACEHOLDER = /(?<!<)<[A-Za-z](?:[\w ./:@|-]*[\w.])?>/g;

export const MARKDOWN_PATH = /\.(?:md|markdown)$/i;

/** A search of a folder does not lead here unless it is asked to: examples are often not meant to be run as they stand. */
export const markdown: Host = {
  read(file, runner = 'bash', { readsAllCode = false } = {}) {
    const { fences, spans } = codeInMarkdown(file.text);
    const blocks = fences.flatMap((fence) => readFence(file, fence, runner, readsAllCode));
    return readsAllCode ? [...blocks, ...spans.map((span) => readInlineCode(file, span, runner))] : blocks;
  },
};

function readFence(
  file: Excerpt,
  { language, margin, lines, isClosed }: Fence,
  runner: LintShell,
  readsAll: boolean,
): Snippet[] {
  const [first] = lines;
  if (!first) return [];
  const withMargin = escaping((added) => added.replace(/\r?\n/g, lineEndAt(file.text, first.start) + margin));
  // Nothing tells where the code of an open fence ends and prose begins, so none of it is edited.
  const indent = isClosed ? withMargin : refusing(/^/, withMargin);
  const isScript = SCRIPT_LANGUAGES.has(language) || (readsAll && language === '');
  if (!isScript && !SESSION_LANGUAGES.has(language))
    return readsAll ? readExample(joinLines(file, lines, indent), language) : [];
  const shebang = shebangWordsOf(first.text);
  if (shebang && !shellStartedBy(shebang)) return [];

  const isSession = !isScript || (!shebang && lines.some(hasPrompt));
  // At a prompt, a line of its own would be taken for output.
  const encode = isSession ? refusing(/(?<!\\)\n/, indent) : indent;
  return (isSession ? commandsAtPrompts(lines) : [lines]).map((command) => {
    const snippet = snippetOf(joinLines(file, command, encode), runner);
    return amend(snippet, {
      shell: { mayBeForeign: language === 'zsh' },
      // A command that goes on at a prompt cannot always be told from output.
      origin: isSession ? { isFragment: isBroken(snippet) } : { isProse: language === '' && isBroken(snippet) },
    });
  });
}

/** One word in backquotes is a name, as in "we use `yarn`". A bar would end the cell of a table. */
function readInlineCode(file: Excerpt, { start, end }: Span, runner: LintShell): Snippet {
  const prompt = file.text.startsWith('$ ', start) ? 2 : 0;
  const snippet = snippetOf(
    new ExcerptBuilder(file, start).copy(start + prompt, end).build(refusing(/[`|\n]/)),
    runner,
  );
  const { text } = snippet.excerpt;
  return amend(snippet, { origin: { isProse: !/\S\s+\S/.test(text) || text.includes('\n') || isBroken(snippet) } });
}

/** The reader's shell is not known. */
function snippetOf(excerpt: Excerpt, runner: LintShell): Snippet {
  const holes = Array.from(excerpt.text.matchAll(PLACEHOLDER), (match) => spanOfMatch(match));
  return { excerpt, holes, shell: { runner, isGuessed: true } };
}

function isBroken({ excerpt, holes }: Snippet): boolean {
  return hasSyntaxError(maskHoles(excerpt.text, holes));
}

function joinLines(file: Excerpt, lines: readonly Line[], encode: Encode): Excerpt {
  const builder = new ExcerptBuilder(file, lines[0]?.start);
  for (const [index, { start, end }] of lines.entries()) {
    const previous = lines[index - 1];
    if (previous) builder.decode('\n', { start: previous.end, end: start });
    builder.copy(start, end);
  }
  return builder.build(encode);
}
