import { insert, type TextEdit } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { escapedAt, type Argument, type Source } from '@quahog/semantic';
import { gapEnd, gapStart, isRedirectAt } from '../codemods/gaps.js';
import type { Attachment, Binding, MatchedStage } from './bindings.js';
import { commonParts } from './common.js';
import { wordsOf, type Captures, type NewStage, type Token } from './replacement.js';
import { spellingOf, writtenWords } from '../plans/values.js';
import { asChunk, joinChunks } from './word-parts.js';

/** A word that is there, or the pipe between two with all the blanks around it. */
interface Old extends Span {
  gapStart: number;
  isPipe?: true;
}

/** A word or some syntax that is wanted, spelled for its place. */
interface New {
  text: string;
  gap: string;
  /** Whether it is a new argument, which may take the place and the gap of an old one. */
  takesGap: boolean;
  /** The word that it is already. */
  staysAs?: Argument | undefined;
}

/** What the words of a replacement are made from. */
export interface Filling {
  captures: Captures;
  /** The captured words that must be written in another way. */
  respelled: ReadonlyMap<Argument, string>;
}

/** The edits to `source` that turn the words of `stages` into the new ones. What the pattern does not name stays. */
export function wordEdits(
  source: Source,
  matched: readonly MatchedStage[],
  wanted: NewStage | Token[],
  { captures, respelled }: Filling,
): TextEdit[] {
  const stages = matched.map(({ bindings }) => bindings);
  const olds = oldParts(source.text, stages);
  const escape = (text: string) => escapedAt(source, olds[0]?.start ?? 0, text);
  const textOf = (tokens: Token[]) =>
    tokens.map((each) => each.gap + wordsOf(each, captures, escape)[0]?.text).join('');
  const [assignments, redirects] = [
    matched.flatMap((each) => each.assignments),
    matched.flatMap((each) => each.redirects),
  ];
  const stage = Array.isArray(wanted) ? { tokens: wanted, words: wanted, assignments: [], redirects: [] } : wanted;
  const tokens = tokensAmongWords(stage, assignments.length > 0, redirects.length > 0);

  const common = commonParts(stages.flat(), tokens);
  const news = tokens.flatMap((token): New[] => {
    const kept = common.get(token)?.words;
    if (!kept && !token.capture)
      return [{ text: textOf([{ ...token, gap: '' }]), gap: token.gap, takesGap: token.argument !== undefined }];
    return writtenWords(kept ?? captures.get(token.capture?.name ?? '') ?? []).map((word, index) => ({
      text: respelled.get(word) ?? joinChunks([asChunk(word)]).text,
      gap: index === 0 && token.gap === '' ? '' : 'chunk' in word ? token.gap : ownGap(word, stages),
      takesGap: 'chunk' in word && token.argument !== undefined,
      staysAs: kept && word,
    }));
  });
  const edits = [
    ...differences(source.text, olds, news),
    ...inPlaceOf(assignments, stage.assignments.map(textOf), source.text, olds),
    ...inPlaceOf(redirects, stage.redirects.map(textOf), source.text, olds),
  ];
  return merged(
    source.text,
    edits.sort((a, b) => a.start - b.start),
  );
}

/** The new assignments and redirects are written with the words, unless there are matched ones to take the place of. */
function tokensAmongWords(stage: NewStage, hasAssignments: boolean, hasRedirects: boolean): Token[] {
  if (!hasAssignments && !hasRedirects) return stage.tokens;
  const groups = [...(hasAssignments ? [] : stage.assignments), stage.words, ...(hasRedirects ? [] : stage.redirects)];
  return groups.flatMap((group, at) =>
    group.map((token, index) => (index > 0 ? token : { ...token, gap: at > 0 ? ' ' : '' })),
  );
}

/** The order of redirects matters, so each new one goes where an old one was. The last place takes all the rest. */
function inPlaceOf(
  matched: readonly Attachment[],
  texts: readonly string[],
  text: string,
  olds: readonly Old[],
): TextEdit[] {
  return matched.map(({ place: { start, end } }, index) => {
    const wanted = texts.slice(index, index + 1 < matched.length ? index + 1 : undefined).join(' ');
    if (wanted !== '') return { start, end, text: wanted };
    const isLeading = start < (olds[0]?.start ?? 0);
    return isLeading ? { start, end: gapEnd(text, end), text: '' } : { start: gapStart(text, start), end, text: '' };
  });
}

/** The blanks before a command's name are indentation, which does not move with it. */
function ownGap({ source, start, word }: Argument, stages: readonly Binding[][]): string {
  const gap = source.text.slice(gapStart(source.text, start), start);
  const isName = stages.some((bindings) => bindings.find(({ words }) => words.length > 0)?.words[0]?.word === word);
  return isName || gap === '' ? ' ' : gap;
}

function oldParts(text: string, stages: readonly Binding[][]): Old[] {
  const olds: Old[] = [];
  for (const bindings of stages) {
    writtenWords(bindings.flatMap(({ words }) => words)).forEach(({ start, end }, index) => {
      const before = olds.at(-1)?.end;
      if (index === 0 && before !== undefined) olds.push({ gapStart: before, start: before, end: start, isPipe: true });
      olds.push({ gapStart: index === 0 ? start : gapStart(text, start), start, end });
    });
  }
  return olds;
}

function differences(text: string, olds: readonly Old[], news: readonly New[]): TextEdit[] {
  const edits: TextEdit[] = [];
  const staying = new Set(news.map(({ staysAs }) => staysAs?.start));
  const goes = (old: Old | undefined): old is Old => old !== undefined && (old.isPipe ?? !staying.has(old.start));
  let next = 0;
  /** The end of what has been written so far. The command's first word has no gap. */
  let end: number | undefined;

  const removeUpToKept = () => {
    for (let old = olds[next]; goes(old); old = olds[++next]) {
      if (end === undefined) edits.push({ start: old.start, end: Math.max(old.end, gapEnd(text, old.end)), text: '' });
      else edits.push({ start: old.gapStart, end: old.end, text: '' });
    }
  };
  for (const { text: wanted, gap, takesGap, staysAs } of news) {
    if (staysAs) removeUpToKept();
    const old = olds[next];
    const replaces = goes(old) && !old.isPipe && (end === undefined || (takesGap && end === old.gapStart));
    if (old && (staysAs || replaces)) {
      if (end !== undefined && old.gapStart === old.start) edits.push(insert(old.start, gap || ' '));
      if (!staysAs || wanted !== spellingOf(staysAs)) edits.push({ start: old.start, end: old.end, text: wanted });
      end = old.end;
      next++;
    } else {
      edits.push(insert(end ?? old?.start ?? 0, end === undefined ? wanted : gap + wanted));
      end ??= old?.start;
    }
  }
  removeUpToKept();
  return edits;
}

/** Joins the edits that touch, so that each is quoted as one text. */
function merged(text: string, edits: readonly TextEdit[]): TextEdit[] {
  const joined: TextEdit[] = [];
  for (const edit of edits) {
    const last = joined.at(-1);
    if (!last || edit.start > last.end) joined.push({ ...edit });
    else Object.assign(last, { end: Math.max(last.end, edit.end), text: last.text + edit.text });
  }
  for (const edit of joined) {
    const mayBeDescriptor = /[\d}]$/.test(edit.text || text.charAt(edit.start - 1));
    if (mayBeDescriptor && isRedirectAt(text, edit.end)) edit.text += ' ';
  }
  return joined.filter(({ start, end, text: wanted }) => text.slice(start, end) !== wanted);
}
