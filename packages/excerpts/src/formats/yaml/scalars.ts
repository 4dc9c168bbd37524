import { align } from '../../text/align.js';
import { applyEdits, replace, type TextEdit } from '../../text/edits.js';
import { wholeText, type Excerpt } from '../../text/excerpt.js';
import { areSureToReadBack, ENDS_PLAIN_IN_FLOW, readsBackAs } from './read-back.js';
import { respell } from './respell.js';
import { escapeSingle, spellingOf, type Written } from './styles.js';

/** The value of a scalar of any style. Any text can be written into it, and its style changes only if it must. */
export function scalarExcerpt(file: Excerpt, scalar: Written, value: string): Excerpt {
  const [range, spelling] = spellingOf(scalar);
  const aligned = align(wholeText(file.text), range, value, spelling);

  function editsFor(edits: readonly TextEdit[]): TextEdit[] {
    const inPlace = aligned.write(edits);
    if (inPlace && areSureToReadBack(scalar, inPlace)) return inPlace;
    const wanted = applyEdits(value, edits);
    return (inPlace && keepingLines(scalar, inPlace, wanted)) ?? [respell(scalar, wanted)];
  }

  return {
    text: value,
    locate: (span) => file.locate(aligned.locate(span)),
    write: (edits) => file.write(editsFor(edits)),
  };
}

/** The edits as they are, or with quotes around a plain scalar, if either gives the value that is `wanted`. */
function keepingLines(scalar: Written, edits: TextEdit[], wanted: string): TextEdit[] | undefined {
  const written = applyEdits(scalar.text, edits, scalar);
  const isPlain = scalar.style === 'PLAIN';
  const endsEarly = isPlain && scalar.inFlow && edits.some(({ text }) => ENDS_PLAIN_IN_FLOW.test(text));
  if (!endsEarly && readsBackAs(written, wanted, scalar)) return edits;
  const quoted = `'${escapeSingle(written)}'`;
  return isPlain && readsBackAs(quoted, wanted, scalar) ? [replace(scalar, quoted)] : undefined;
}
