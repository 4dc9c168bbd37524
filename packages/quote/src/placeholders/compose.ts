// Docker Compose's templates, with the results of compose-go's `template` package.
import { DEFAULT_MAX_DEPTH } from '@quahog/lexer';
import { spanOf, TemplateReader, type Malformed, type Syntax, type Template } from './template.js';

const NAME_AFTER_ESCAPE = /\{?(\w*)/y;

export const compose: Syntax = {
  // `$$`, `$name`, or `${` with a name and what follows the name.
  start: /\$(?:\$|(?<bare>[a-z_]\w*)|\{(?<braced>[a-z_]\w*)?(?<next>\}|:?[-+?])?)/giu,
  read(match, reader) {
    const { input, groups: { bare, braced, next } = {} } = match;
    const { start, end } = spanOf(match);
    if (match[0] === '$$') {
      NAME_AFTER_ESCAPE.lastIndex = end;
      const isOurs = reader.fills(NAME_AFTER_ESCAPE.exec(input)?.[1] ?? '');
      return { type: 'escape', start, end, text: isOurs ? '$' : '$$' };
    }

    const name = bare ?? braced ?? '';
    if (!reader.fills(name)) return undefined;
    if (bare || (braced && next === '}')) return { type: 'variable', start, end, name };
    if (!braced || !next) return invalid(start, end);
    const close = closingBrace(input, end);
    return close < 0 ? invalid(start, end) : reader.conditional(start, name, next, end, close);
  },
};

/** The variables and escapes of a value in a Compose file, from `start` up to the first malformed one. */
export function readCompose(text: string, start = 0): Template {
  return new TemplateReader(text, compose, { maxDepth: DEFAULT_MAX_DEPTH }).read(start);
}

function invalid(start: number, end: number): Malformed {
  const message = 'Compose takes `${NAME}`, or `${NAME:-text}` on one line with `-`, `+` or `?`; write `$$` for a `$`';
  return { type: 'malformed', start, end, code: 'bad-substitution', message };
}

/**
 * Compose counts braces within the line, but does not look at the character after a `{`. If they never balance, the
 * last `}` of the line closes.
 */
function closingBrace(text: string, from: number): number {
  let last = -1;
  let isSkipped = false;
  for (let at = from, depth = 1; at < text.length && text[at] !== '\n'; at++) {
    if (text[at] === '}') {
      last = at;
      if (!isSkipped && --depth === 0) break;
    }
    isSkipped = !isSkipped && text[at] === '{';
    if (isSkipped) depth++;
  }
  return last;
}
