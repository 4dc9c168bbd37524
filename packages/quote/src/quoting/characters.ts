/** Controls, blanks and whatever else a reader cannot see. U+2800 is the empty Braille cell. */
export const INVISIBLE = /[\p{C}\p{Z}\p{DI}\u2800]/u;

/** NUL ends an argument, and half of a surrogate pair turns into U+FFFD on its way to a process. */
export const NEVER_CARRIED = /[\0\p{Cs}]/gu;
