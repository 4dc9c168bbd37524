import { STRAY_BYTE, strayByteValue } from './encoding.js';

/** What a terminal would obey or hide. The joiner is spared, because emoji and several scripts need it. */
const HIDDEN = /(?!\u200d)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;

const NAMED: Readonly<Record<string, string>> = { '\t': '<TAB>', '\n': '<LF>', '\r': '<CR>', '\x1b': '<ESC>' };

/** `text` made safe to show on one line of a terminal: `<CR>`, `<U+202E>`, or `<0xE9>` for a byte that is not UTF-8. */
export function visible(text: string): string {
  return text.replace(HIDDEN, (character) => {
    if (STRAY_BYTE.test(character)) return `<0x${hex(strayByteValue(character), 2)}>`;
    return NAMED[character] ?? `<U+${hex(character.codePointAt(0) ?? 0, 4)}>`;
  });
}

function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}
