import type { Span } from '@quahog/lexer';
import { combine, type TextEdit } from './edits.js';
import type { Excerpt } from './excerpt.js';
import { lastStartingBy } from './spans.js';

const refuse = () => undefined;

/** Text that is not written as such in the file. It can be pointed at but not edited. */
export function standIn(text: string, place: Span): Excerpt {
  return { text, locate: () => ({ start: place.start, end: place.end }), write: refuse };
}

interface Member {
  start: number;
  excerpt: Excerpt;
}

/** Excerpts of one file, end to end and in the file's order. An edit must stay inside one of them, or delete whole items. */
export function concatenate(first: Excerpt, others: readonly Excerpt[]): Excerpt {
  let text = first.text;
  const head = { start: 0, excerpt: first };
  const members = [head];
  for (const excerpt of others) {
    members.push({ start: text.length, excerpt });
    text += excerpt.text;
  }
  const memberAt = (offset: number) => members[lastStartingBy(members, offset)] ?? head;

  function locate({ start, end }: Span): Span {
    const [from, to] = [memberAt(start), memberAt(Math.max(start, end - 1))];
    const opening = from.excerpt.locate({
      start: start - from.start,
      end: Math.min(end - from.start, from.excerpt.text.length),
    });
    if (from === to) return opening;
    return { start: opening.start, end: to.excerpt.locate({ start: 0, end: end - to.start }).end };
  }

  /** An insertion between two members goes to the end of the first, unless that is only a stand-in. */
  function memberFor({ start, end }: Span): Member {
    const before = memberAt(start - 1);
    return start === end && before.excerpt.write !== refuse ? before : memberAt(start);
  }

  /** Where the members are the items of a list and the line breaks between them, deleting a line removes its item. */
  function withoutItems(edit: TextEdit, removals: (TextEdit[] | undefined)[]): TextEdit {
    let { start, end } = edit;
    while (end > start) {
      const [head, tail] = [memberAt(start), memberAt(end - 1)];
      const headEnd = head.start + head.excerpt.text.length;
      if (tail.excerpt.item && tail.start > start && end === tail.start + tail.excerpt.text.length) {
        removals.push(tail.excerpt.item.remove('before'));
        end = tail.start - 1;
      } else if (head.excerpt.item && head.start === start && headEnd < end) {
        removals.push(head.excerpt.item.remove('after'));
        start = headEnd + 1;
      } else break;
    }
    return { start, end, text: edit.text };
  }

  function write(edits: readonly TextEdit[]): TextEdit[] | undefined {
    const shares = new Map<Member, TextEdit[]>();
    const removals: (TextEdit[] | undefined)[] = [];
    for (const whole of edits) {
      const edit = withoutItems(whole, removals);
      if (edit.start === edit.end && edit.text === '') continue;
      const member = memberFor(edit);
      if (edit.end > member.start + member.excerpt.text.length) return undefined;
      const share = shares.get(member) ?? [];
      share.push({ start: edit.start - member.start, end: edit.end - member.start, text: edit.text });
      shares.set(member, share);
    }
    return combine([...removals, ...Array.from(shares, ([{ excerpt }, share]) => excerpt.write(share))]);
  }

  return { text, locate, write };
}
