import type { ShellError } from '@quahog/lexer';
import { Composer, Parser, type CST, type YAMLError } from 'yaml';
import type { Excerpt } from '../../text/excerpt.js';
import { brokenFile } from '../broken-file.js';
import { lenientLexer } from './lexer.js';

/** The failsafe schema leaves every scalar a string. The check for repeated keys would take quadratic time. */
const OPTIONS = { schema: 'failsafe', uniqueKeys: false, keepSourceTokens: true, logLevel: 'error' } as const;

/** The library recurses, and V8 ends the whole process if it must compile a pattern with no stack left. */
export const MOST_LEVELS = 100;

/** The top node of each document in a file. */
export function parseYaml(file: Excerpt): unknown[] {
  return Array.from(new Composer(OPTIONS).compose(tokensOf(file)), ({ contents, errors }) => {
    const error = errors.find(isRefusedByHosts);
    if (!error) return contents;
    const [start, end] = error.pos;
    throw brokenFile(file, { start, end }, `this is not valid YAML: ${error.message}`);
  });
}

/** Go's and Ruby's parsers take `"a"#b` for a string and a comment. */
function isRefusedByHosts({ message }: YAMLError): boolean {
  return !message.startsWith('Comments must be separated');
}

function* tokensOf(file: Excerpt): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of lenientLexer().lex(file.text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > MOST_LEVELS) throw tooDeep(file, parser.offset - lexeme.length);
  }
  yield* parser.end();
}

export function tooDeep(file: Excerpt, start: number): ShellError {
  const message = `this YAML is nested, or refers to itself, more than ${MOST_LEVELS} levels deep`;
  return brokenFile(file, { start, end: start + 1 }, message, 'limit');
}
