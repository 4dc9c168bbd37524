import { staysBare } from '../posix/hazards.js';
import { shortcut } from '../posix/shortcut.js';
import { shortest } from '../posix/shortest.js';
import type { Target } from '../target.js';

/** sh, bash, dash, ksh, mksh, zsh and busybox, in a script or at a prompt. */
export const posix: Target = {
  shortcut,
  word(text, mayBeCommand, style) {
    if (text === '') return "''";
    if (staysBare(text, mayBeCommand)) return text;
    if (style === 'shortest') return shortest(text, mayBeCommand);
    // At a prompt, `!` recalls history inside double quotes, and a `^` that starts a line does so inside any quotes.
    if (style === 'minimal' && text.includes("'") && !/[!"$\\`]|\n\^/.test(text)) return `"${text}"`;
    return text
      .split(/('|(?<=\n)\^)/)
      .map((run, index) => (index % 2 ? `\\${run}` : run && `'${run}'`))
      .join('');
  },
};
