import type { Comment, Gap } from '../nodes/index.js';

/** Adds text to a gap. A list is extended in place, so that a long run of comments takes linear time. */
export function extendGap(gap: Gap, text: string): Gap {
  if (typeof gap === 'string') return gap + text;
  const last = gap.at(-1);
  if (typeof last === 'string') gap[gap.length - 1] = last + text;
  else gap.push(text);
  return gap;
}

export function addCommentToGap(gap: Gap, comment: Comment): Gap {
  if (typeof gap === 'string') return [gap, comment];
  gap.push(comment);
  return gap;
}
