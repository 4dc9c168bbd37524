import type { ParseEntry } from './types.js';

const OPERATORS = '&& || ; & | |& ( ) ;; ;& ;;& < > >> >| <> <& >& &> &>> << <<- <<< <( >(';
const LINE_END = /[\n\r\u2028\u2029]/;

const backslashed = (text: string, special: RegExp) => text.replace(special, '\\$&');

/** A command line with the same text, and the same TypeErrors, as shell-quote's. */
export function quote(args: readonly ParseEntry[]): string {
  let isInComment = false;
  const words = args.map((entry) => {
    if (typeof entry === 'object' && entry !== null) {
      const text = objectText(entry);
      isInComment ||= text.startsWith('#');
      return text;
    }
    if (isInComment && LINE_END.test(String(entry))) {
      throw new TypeError('a token after a `comment` must not contain line terminators');
    }
    return wordText(String(entry));
  });
  return words.join(' ');
}

function wordText(text: string): string {
  if (text === '') return "''";
  if (text.includes("'")) {
    return text.includes('!') ? `'${text.replaceAll("'", `'"'"'`)}'` : `"${backslashed(text, /["$\\`]/g)}"`;
  }
  if (/[\s"\\]/.test(text)) return `'${text}'`;
  // The colon of a drive letter stays bare, but only where another special character follows it.
  return text.replace(/([A-Za-z]:)?([!#$&(-*,:-@[\]^`{-~])/g, (_, drive = '', special) => `${drive}\\${special}`);
}

function objectText({ op, pattern, comment }: { op?: unknown; pattern?: unknown; comment?: unknown }): string {
  if (op === 'glob') {
    if (typeof pattern !== 'string') throw new TypeError('glob token requires a string `pattern`');
    if (LINE_END.test(pattern)) throw new TypeError('glob `pattern` must not contain line terminators');
    return pattern === '' ? "''" : backslashed(pattern, /[\s!-$&-):->@\\^`|~]/g);
  }
  if (typeof op === 'string') {
    if (!OPERATORS.split(' ').includes(op)) throw new TypeError(`invalid \`op\` value: ${JSON.stringify(op)}`);
    return backslashed(op, /./g);
  }
  if (typeof comment !== 'string') throw new TypeError('unrecognized object token shape');
  if (LINE_END.test(comment)) throw new TypeError('`comment` must not contain line terminators');
  return `#${comment}`;
}
