import type { Target } from '../target.js';

/** A name, a path or a long option. A word that starts otherwise may be read as a number or as a `-Parameter`. */
const BARE = /^(?:\.{0,2}[/\\]|[a-z_])[\w./:\\-]*$|^--[a-z][\w-]*$/i;

function word(text: string, mayBeCommand: boolean): string {
  // Where a value is expected, as after `$x =`, any bare word is run as a command.
  if (!mayBeCommand && BARE.test(text)) return text;
  // The four typographic single quotes close a string just as `'` does.
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

export const powershell: Target = {
  // Even inside quotes, this argument is swallowed and turns off quoting for the rest of a native command.
  refused: /^--%$/g,
  textOnly: true,
  word,
  // Without the call operator, a quoted name is only a string and a bare one may be a keyword.
  line: (program, args) => ['&', ...[program, ...args].map((arg) => word(arg, false))].join(' '),
};
