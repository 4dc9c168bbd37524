import { needsQuoting } from '../posix/hazards.js';
import type { Target } from '../target.js';

export const posix: Target = {
  word(text, mayBeCommand, style) {
    if (!needsQuoting(text, mayBeCommand)) return text;
    if (!text.includes("'")) return `'${text}'`;
    if (style === 'minimal' && !/[!"$\\`]/.test(text)) return `"${text}"`;
    return text.replace(/'|[^']+/g, (run) => (run === "'" ? "\\'" : `'${run}'`));
  },
};
