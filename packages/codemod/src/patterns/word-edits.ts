import { insert, type TextEdit } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { escapedAt, type Argument, type Source } from '@quahog/semantic';
import { gapEnd, gapStart, isRedirectAt } from '../codemods/gaps.js';
import type { Binding } from './bindings.js';
import { commonParts } from './common.js';
import type { Token } from './replacement.js';
import { spellingOf, writtenWords } from '../plans/values.js';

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

export type Captures = ReadonlyMap<string, readonly Argument[]>;

/** The edits to `source` that turn the words of `stages` into `tokens`. Redirects between the words stay. */
export function wordEdits(
  source: Source,
  stages: Binding[][],
  tokens: readonly Token[],
  captures: Captures,
): TextEdit[] {
  const olds = oldParts(source.text, stages);
  const common = commonParts(stages.flat(), tokens);
  const escaped = (text: string) => escapedAt(source, olds[0]?.start ?? 0, text);
  const news = tokens.flatMap((token): New[] => {
    const kept = common.get(token)?.words;
    const words = kept ?? (token.capture && captures.get(token.capture.name));
    if (!words) return [{ text: escaped(token.text), gap: token.gap, takesGap: token.argument !== undefined }];
    return writtenWords(words).map((word, index) => {
      const gap = index === 0 && token.gap === '' ? '' : ownGap(word, stages);
      return {
        text: (kept ? '' : (token.capture?.option ?? '')) + spellingOf(word),
        gap,
        takesGap: false,
        staysAs: kept && word,
      };
    });
  });
  return merged(source.text, differences(source.text, olds, news));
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
      if (!staysAs) edits.push({ start: old.start, end: old.end, text: wanted });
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
