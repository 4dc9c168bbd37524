import {
  escaping,
  ExcerptBuilder,
  lineEndAt,
  refusing,
  spanOfMatch,
  type Encode,
  type Excerpt,
} from '@quahog/excerpts';
import { maskHoles } from '../snippets/holes.js';
import { shebangWordsOf, shellStartedBy } from '../snippets/interpreters.js';
import { hasSyntaxError } from '../snippets/layers.js';
import type { LintShell, Snippet } from '../snippets/snippet.js';
import type { Host } from './host.js';
import { fencesOf, type Fence, type Line } from './markdown/fences.js';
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

/** No path leads here: examples are often not meant to be run as they stand, so they are read only on request. */
export const markdown: Host = {
  read: (file, assumed = 'bash') => fencesOf(file.text).flatMap((fence) => readFence(file, fence, assumed)),
};

function readFence(file: Excerpt, { language, margin, lines }: Fence, runner: LintShell): Snippet[] {
  const isScript = SCRIPT_LANGUAGES.has(language);
  const [first] = lines;
  if (!first || (!isScript && !SESSION_LANGUAGES.has(language))) return [];
  const shebang = shebangWordsOf(first.text);
  if (shebang && !shellStartedBy(shebang)) return [];

  const isSession = !isScript || (!shebang && lines.some(hasPrompt));
  const indent = escaping((added) => added.replaceAll('\n', lineEndAt(file.text, first.start) + margin));
  // At a prompt, a line of its own would be taken for output.
  const encode = isSession ? refusing(/(?<!\\)\n/, indent) : indent;
  return (isSession ? commandsAtPrompts(lines) : [lines]).map((command) => {
    const excerpt = joinLines(file, command, encode);
    const holes = Array.from(excerpt.text.matchAll(PLACEHOLDER), (match) => spanOfMatch(match));
    // The reader's shell is not known, and a command that goes on at a prompt cannot always be told from output.
    const isFragment = isSession && hasSyntaxError(maskHoles(excerpt.text, holes));
    return {
      excerpt,
      holes,
      shell: { runner, isGuessed: true, mayBeForeign: language === 'zsh' },
      origin: { isFragment },
    };
  });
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
