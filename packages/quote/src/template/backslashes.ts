// JavaScript reads `\.` in a template literal as `.`, which would change the shell text without a sign.

const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\n': '' };

/** The escapes that mean something in a template literal: a character that needs one, a control, or a code point. */
const ESCAPE = /\\(?:([\\`]|\$\{)|([bfnrtv\n])|(x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}))/g;

function decode(_escape: string, character?: string, control?: string, number = ''): string {
  if (character) return character;
  if (control) return CONTROLS[control] as string;
  return String.fromCodePoint(parseInt(number.replace(/[xu{]/g, ''), 16));
}

/** The texts of a template literal, with JavaScript's escapes applied and every other backslash kept. */
export function textsOf(strings: TemplateStringsArray): string[] {
  return strings.map((text, index) => {
    const raw = strings.raw?.[index];
    // An array that a program built has no raw text, or the same text twice.
    return raw === undefined || raw === text ? text : raw.replace(ESCAPE, decode);
  });
}
