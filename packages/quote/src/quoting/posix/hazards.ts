// Which characters of a word cannot stay bare in some POSIX shell.

/** The reserved words of POSIX, Bash, ksh and zsh that are made of harmless characters. */
// prettier-ignore
export const KEYWORDS = new Set([
  'case', 'coproc', 'do', 'done', 'elif', 'else', 'end', 'esac', 'fi', 'for', 'foreach', 'function', 'if',
  'in', 'namespace', 'nocorrect', 'repeat', 'select', 'then', 'time', 'until', 'while',
]);

/**
 * What stands before the `=` of an assignment (zsh also assigns to `1` and `é`, and ksh to `a.b`), or before the colon
 * of `name:`, which ksh skips as a label.
 */
const ASSIGNMENT_OR_LABEL = /^[\w.\x80-\uffff]+(?:\+?(?==)|(?=:$))/;

/**
 * The three alternatives:
 * - Syntax and invisible characters. `^` is a pipe in the Bourne shell, and like `!` it recalls history at a prompt.
 * - A comment, `~user` and zsh's `=program`, at the start of a word.
 * - The last two again after `=` or `:`, where they expand in what looks like an assignment.
 */
const HAZARDS = /[!"$&'()*;<>?[\\\]^`{|}\p{C}\p{Z}\p{DI}\u2800]|^[#=~]|(?<=[:=])(?:~|=(?!$))/gu;

/** The offset of a character to quote so that a first word is read as a command's name, or -1 if it already is. */
function commandHazard(text: string): number {
  // `%1` names a job.
  if (KEYWORDS.has(text) || text.startsWith('%')) return 0;
  return ASSIGNMENT_OR_LABEL.exec(text)?.[0].length ?? -1;
}

/** Marks with 1 the offset of each character that cannot stay bare. */
export function markHazards(text: string, mayBeCommand: boolean): Uint8Array {
  const marks = new Uint8Array(text.length);
  for (const { index, 0: char } of text.matchAll(HAZARDS)) marks.fill(1, index, index + char.length);
  const extra = mayBeCommand ? commandHazard(text) : -1;
  if (extra >= 0) marks[extra] = 1;
  return marks;
}

/** Whether `quoteArgument` leaves `text` as it is. */
export function isBare(text: string): boolean {
  return text !== '' && text.search(HAZARDS) < 0;
}

export function staysBare(text: string, mayBeCommand: boolean): boolean {
  return isBare(text) && !(mayBeCommand && commandHazard(text) >= 0);
}

/** An argument spelled with backslashes alone. `text` holds no newline, which a backslash would remove. */
export function backslashed(text: string): string {
  return text.replace(HAZARDS, '\\$&');
}
