import type { Span } from '@quahog/lexer';
import { replace, type TextEdit } from './edits.js';
import { ExcerptBuilder, type Excerpt } from './excerpt.js';
import { byPosition, lastStartingBy } from './spans.js';

/** A line up to its continuation character. `lineEnd` is before its line break and `next` after it. */
export interface ContinuedLine extends Span {
  lineEnd: number;
  next: number;
}

/**
 * Lines that are joined with nothing between them, as a Dockerfile's are. A line that an edit empties goes away, and
 * the last line that is left loses its continuation. Comments between the lines stay.
 */
export function joinContinued(file: Excerpt, lines: readonly ContinuedLine[]): Excerpt {
  const builder = new ExcerptBuilder(file, lines[0]?.start);
  const joints: { start: number }[] = [];
  for (const { start, end } of lines) {
    joints.push({ start: builder.length });
    builder.copy(start, end);
  }
  joints.push({ start: builder.length });
  const joined = builder.build((edits) =>
    withoutEmptiedLines(file.text, lines, withFirstLineFilled(file.text, lines, edits)),
  );
  return { ...joined, write: (edits) => joined.write(slideToLines(joined.text, joints, edits)) };
}

/** Among blanks a deletion can move without changing the result. Where it can take whole lines, it does. */
function slideToLines(text: string, joints: readonly { start: number }[], edits: readonly TextEdit[]): TextEdit[] {
  const isJoint = (offset: number) => joints[lastStartingBy(joints, offset)]?.start === offset;
  let reached = 0;
  return edits.map((edit, index) => {
    const { start, end } = edit;
    const line = lastStartingBy(joints, start);
    const shifts = edit.text === '' ? joints.slice(line, line + 2).map((joint) => joint.start - start) : [];
    const shift = shifts.find((by) => {
      const isFree = start + by >= reached && end + by <= (edits[index + 1]?.start ?? text.length);
      const passed = (offset: number) => text.slice(Math.min(offset, offset + by), Math.max(offset, offset + by));
      return isFree && isJoint(end + by) && passed(start) === passed(end);
    });
    reached = end + (shift ?? 0);
    return { start: start + (shift ?? 0), end: reached, text: edit.text };
  });
}

/** A deletion that would leave only `RUN` on the first line pulls up what is left of the second. */
function withFirstLineFilled(text: string, [first, second]: readonly ContinuedLine[], edits: TextEdit[]): TextEdit[] {
  const [head, tail, ...others] = edits;
  if (!first || !second || !head || !tail || head.text + tail.text !== '') return edits;
  const spansJoint = head.end === first.end && tail.start === first.next && tail.end < second.end;
  const leavesKeyword = /^\s*\w+\s+$/.test(text.slice(first.start, head.start));
  return spansJoint && leavesKeyword ? [replace({ start: head.start, end: tail.end }, ''), ...others] : edits;
}

function withoutEmptiedLines(text: string, lines: readonly ContinuedLine[], edits: TextEdit[]): TextEdit[] {
  const emptied = new Map<ContinuedLine, TextEdit>();
  for (const edit of edits) {
    const line = lines[lastStartingBy(lines, edit.start)];
    if (line && edit.text === '' && edit.start === line.start && edit.end === line.end) emptied.set(line, edit);
  }
  const last = lines.findLast((line) => !emptied.has(line));
  if (emptied.size === 0 || !last) return edits;

  const replaced = new Set(emptied.values());
  const removals = [...emptied.keys()].map(({ start, lineEnd, next }) => {
    if (start < last.start) return replace({ start, end: next }, '');
    // At the end the line break before it goes, since the file may end without one.
    return replace({ start: start - (text[start - 2] === '\r' ? 2 : 1), end: lineEnd }, '');
  });
  if (last !== lines.at(-1)) removals.push(replace({ start: last.end, end: last.lineEnd }, ''));
  return [...edits.filter((edit) => !replaced.has(edit)), ...removals].sort(byPosition);
}
