import { STRAY_BYTE, strayByteValue } from './encoding.js';

/** What a terminal would obey or hide. The joiner is spared, because emoji and several scripts need it. */
const HIDDEN = /(?!\u200d)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

/** The runners of GitHub and Azure obey `##[…]` and `##vso[…]` anywhere in a line of the log. */
const LOG_COMMAND = /(##(?:vso)?)\[/gi;
const IS_IN_CI_LOG = Boolean(process.env.GITHUB_ACTIONS ?? process.env.TF_BUILD);

const NAMED: Readonly<Record<string, string>> = { '\t': '<TAB>', '\n': '<LF>', '\r': '<CR>', '\x1b': '<ESC>' };

/** `text` made safe to show on one line of a terminal: `<CR>`, `<U+202E>`, or `<0xE9>` for a byte that is not UTF-8. */
export function visible(text: string): string {
  const inert = IS_IN_CI_LOG ? text.replace(LOG_COMMAND, '$1<U+005B>') : text;
  return inert.replace(HIDDEN, (character) => {
    if (STRAY_BYTE.test(character)) return `<0x${hex(strayByteValue(character), 2)}>`;
    return NAMED[character] ?? `<U+${hex(character.codePointAt(0) ?? 0, 4)}>`;
  });
}

/** A path that may start a line. GitHub Actions would take a line that starts with `::` for a workflow command. */
export function visiblePath(path: string): string {
  return visible(path.trimStart().startsWith('::') ? `./${path}` : path);
}

function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}
