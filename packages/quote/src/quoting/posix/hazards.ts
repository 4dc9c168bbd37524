import { INVISIBLE } from '../characters.js';

/** The reserved words of POSIX, Bash, ksh and zsh that are made of harmless characters. */
const KEYWORD =
  /^(?:case|coproc|do|done|elif|else|end|esac|fi|for|foreach|function|if|in|namespace|nocorrect|repeat|select|then|time|until|while)$/;

/** What stands before the `=` of an assignment. zsh also assigns to `1` and `é`, and ksh to `a.b`. */
const ASSIGNED = /^[\w.\x80-\uffff]+\+?(?==)/;

/** `^` is a pipe in the Bourne shell, and like `!` it recalls history at a prompt. */
const SPECIAL = /[!"$&'()*;<>?[\\\]^`{|}]/;

/**
 * `#` starts a comment. `~user` and zsh's `=program` expand at the start of a word, and also after `=` or `:` in what
 * looks like an assignment.
 */
const SPECIAL_BY_PLACE = /^[#=~]|(?<=[:=])(?:~|=(?!$))/;

const HAZARD_SOURCE = () => [SPECIAL, SPECIAL_BY_PLACE, INVISIBLE].map(({ source }) => source).join('|');
const HAZARDS = /* @__PURE__ */ new RegExp(/* @__PURE__ */ HAZARD_SOURCE(), 'gu');

/** The offset of a character to quote so that a first word is read as a command's name, or -1 if it already is. */
export function commandHazard(text: string): number {
  // `%1` names a job, and ksh skips `name:` as a label.
  if (KEYWORD.test(text) || /^%|.:$/.test(text)) return 0;
  return ASSIGNED.exec(text)?.[0].length ?? -1;
}

/** The offsets of the characters that cannot stay bare. */
export function hazards(text: string, mayBeCommand: boolean): Set<number> {
  const offsets = new Set(Array.from(text.matchAll(HAZARDS), ({ index }) => index));
  const extra = mayBeCommand ? commandHazard(text) : -1;
  return extra < 0 ? offsets : offsets.add(extra);
}

export function needsQuoting(text: string, mayBeCommand: boolean): boolean {
  return text === '' || text.search(HAZARDS) >= 0 || (mayBeCommand && commandHazard(text) >= 0);
}

/** Whether `quoteArgument` leaves `text` as it is. */
export function isBare(text: string): boolean {
  return !needsQuoting(text, false);
}
