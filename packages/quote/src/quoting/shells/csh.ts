import { isBare } from '../posix/hazards.js';
import type { Target } from '../target.js';

/** Control flow, the `@` of arithmetic, a job or a label. */
const NOT_A_PROGRAM =
  /^(?:break|breaksw|case|continue|default|else|end|endif|endsw|foreach|goto|if|repeat|switch|while)$|^[%@]|:$/;

/**
 * In a script `#` starts a comment in the middle of a word too. BSD's csh runs out of memory on a bare byte 0xA0, which
 * is in the UTF-8 of `à`.
 */
const hasCshHazard = (text: string) => text.includes('#') || encodeURIComponent(text).includes('%A0');

/** csh and tcsh. */
export const csh: Target = {
  word(text, mayBeCommand) {
    if (isBare(text) && !hasCshHazard(text) && !(mayBeCommand && NOT_A_PROGRAM.test(text))) return text;
    // History and line ends are seen inside single quotes. A backslash goes outside them, where it is read the same
    // whether or not `backslash_quote` is set.
    const spelled = text.replace(/(['\\])|[^'\\]+/g, (run, outside?: string) =>
      outside ? `\\${run}` : `'${run.replace(/[!\n]/g, '\\$&')}'`,
    );
    return spelled || "''";
  },
};
