import { ShellError } from '@quahog/lexer';
import { isScalar, isSeq } from 'yaml';
import { joinTouching, type TextEdit } from '../../text/edits.js';
import { wholeText } from '../../text/excerpt.js';
import { parseYaml } from './parse.js';
import { hasOtherType, isBlock, UNPRINTABLE, type Surroundings, type Written } from './styles.js';

/** Whether `written`, in the place of a scalar, is a string with this value in YAML 1.1 and 1.2 alike. */
export function readsBackAs(written: string, value: string, surroundings: Surroundings): boolean {
  if (!written.startsWith('"') && UNPRINTABLE.test(value)) return false;
  // Parsers disagree on an empty line after an escaped line break.
  if (written.startsWith('"') && /\\\r?\n[ \t]*\r?\n/.test(written)) return false;
  // libyaml cannot find the indentation of a block that starts with a tab.
  if (/^[|>](?![-+]?\d)/.test(written) && /^\n*\t/.test(value)) return false;
  const node = parsedAmong(written, surroundings);
  if (!isScalar(node) || node.value !== value) return false;
  return node.type !== 'PLAIN' || isPlainToAll(value);
}

/** PyYAML refuses a tab in a plain scalar, and a lone `=`. */
function isPlainToAll(value: string): boolean {
  return !/\t|^=$/.test(value) && !hasOtherType(value, 'core') && !hasOtherType(value, 'yaml-1.1');
}

/** Parses a scalar as the first of two items, which shows whether it ends where it should. */
function parsedAmong(written: string, { inFlow, indent }: Surroundings): unknown {
  const dash = `${' '.repeat(Math.max(indent, 0))}- `;
  const lineEnd = /^[|>]/.test(written) && /\n *$/.test(written) ? '' : '\n';
  const text = inFlow ? `[${written}, a]` : indent < 0 ? written : `${dash}${written}${lineEnd}${dash}a`;
  try {
    const [root, ...others] = parseYaml(wholeText(text));
    if (others.length > 0) return undefined;
    if (!inFlow && indent < 0) return root;
    return isSeq(root) && root.items.length === 2 ? root.items[0] : undefined;
  } catch (error) {
    if (error instanceof ShellError) return undefined;
    throw error;
  }
}

/** To a parser of YAML 1.1, a question mark or a colon may end a plain scalar in a flow collection too. */
export const ENDS_PLAIN_IN_FLOW = /[,[\]{}?:]/;

/**
 * Whether edits to a scalar as it is written are sure to read back, so that it need not be parsed again for each fix in
 * it. They are if they stay within their lines and bring no blank to the edge of one.
 */
export function areSureToReadBack(scalar: Written, edits: readonly TextEdit[]): boolean {
  const { text } = scalar;
  // A block ends with a line break, unless the file does not. What comes after that is no longer in the block.
  const isOpenEnded = text[scalar.end - 1] !== '\n' || edits.at(-1)?.end === scalar.end;
  if (isBlock(scalar.style) && isOpenEnded) return false;
  const isSolid = (character = '') => /\S/.test(character);
  const staysWithinLine = ({ start, end, text: added }: TextEdit) => {
    const [left, removed, right] = [text.charAt(start - 1), text.slice(start, end), text.charAt(end)];
    if (/\n/.test(removed + added) || UNPRINTABLE.test(added)) return false;
    const keepsStart = isSolid(left) || [removed, added].every((middle) => isSolid((middle + right)[0]));
    return keepsStart && (isSolid(right) || [removed, added].every((middle) => isSolid((left + middle).at(-1))));
  };
  const joined = joinTouching(edits);
  return (
    joined.every(staysWithinLine) && (scalar.style !== 'PLAIN' || joined.every((edit) => staysPlain(scalar, edit)))
  );
}

/** Text that is longer than `false`, and does not start like a number or a date, has no other type. */
const SURELY_TEXT = 'false'.length + 1;

function staysPlain({ text, start, inFlow }: Written, edit: TextEdit): boolean {
  if (edit.start < start + SURELY_TEXT || /^[-+]?\.?[\d_]/.test(text.slice(start, start + SURELY_TEXT))) return false;
  const around = text.charAt(edit.start - 1) + edit.text + text.charAt(edit.end);
  return !/:(?:\s|$)|\s#|\t/.test(around) && !(inFlow && ENDS_PLAIN_IN_FLOW.test(around));
}
