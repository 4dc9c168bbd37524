import { walk } from '@quahog/ast';
import { fixedText, type Node, type Statement, type Word } from '@quahog/lexer';
import { placeholderOf, Template, type Placeholder } from './syntax.js';
import { comparableWord } from '../plans/values.js';

/** A word of a replacement, or the syntax between two words. */
export interface Token {
  text: string;
  /** The blanks before it. */
  gap: string;
  /** The capture that it stands for. */
  capture?: Placeholder | undefined;
  /** The simple command of which it is the name or an argument, and its value as such. */
  argument?: { command: Node; value: string } | undefined;
}

export interface Replacement {
  /** A `list` has several statements. */
  shape: Statement | { type: 'list'; last: Statement };
  tokens: Token[];
  /** The tokens of each command, if the replacement is a simple command or a pipeline of them. */
  stages: Token[][] | undefined;
}

export function readReplacement(text: string, known: readonly Placeholder[]): Replacement {
  const template = new Template(text, 'replacement');
  const { statements } = template;
  const [first] = statements;
  const last = statements.at(-1) ?? first;
  const tokens = tokensOf(template, statements, known);
  if (first !== last) return { shape: { type: 'list', last }, tokens, stages: undefined };

  const commands = first.type === 'Pipeline' ? first.commands : [first];
  const areSimple = commands.every(({ type }) => type === 'SimpleCommand');
  const stages = areSimple ? commands.map((command) => tokensOf(template, [command], known)) : undefined;
  return { shape: first, tokens, stages };
}

function tokensOf(template: Template, statements: readonly Statement[], known: readonly Placeholder[]): Token[] {
  const { text } = template;
  const tokens: Token[] = [];
  let at = statements[0]?.start ?? 0;

  /** Adds the syntax that stands before `end`, and gives the blanks after it. */
  const syntaxUpTo = (end: number) => {
    const between = text.slice(at, end);
    // A new line would lose the indentation of its place, and could start a here-document's body.
    if (between.includes('\n')) throw template.error('unsupported', 'write it on one line', { start: at, end });
    const syntax = between.trim();
    if (syntax !== '') tokens.push({ text: syntax, gap: between.slice(0, between.indexOf(syntax)) });
    return between.slice(between.trimEnd().length);
  };
  for (const { word, parent } of wordsIn(statements)) {
    const gap = syntaxUpTo(word.start);
    const argument =
      parent?.type === 'SimpleCommand' ? { command: parent, value: comparableWord(text, word) } : undefined;
    const capture = captureOf(template, word, known, argument !== undefined);
    tokens.push({ text: text.slice(word.start, word.end), gap, capture, argument });
    at = word.end;
  }
  syntaxUpTo(statements.at(-1)?.end ?? at);
  return tokens;
}

function wordsIn(statements: readonly Statement[]): { word: Word; parent: Node | undefined }[] {
  const found: { word: Word; parent: Node | undefined }[] = [];
  const Word = (word: Word, parent: Node | undefined) => {
    if (word.end > word.start) found.push({ word, parent });
    return false as const;
  };
  for (const statement of statements) walk(statement, { Word });
  return found.sort((a, b) => a.word.start - b.word.start);
}

function captureOf(
  template: Template,
  word: Word,
  known: readonly Placeholder[],
  isArgument: boolean,
): Placeholder | undefined {
  const fail = (message: string) => template.error('bad-substitution', message, word);
  const placeholder = placeholderOf(word);
  if (!placeholder) {
    const text = fixedText(word.parts) ?? template.text.slice(word.start, word.end);
    const quoted = known.find(({ name }) => text.includes(`{{${name}}}`) || text.includes(`{{${name}...}}`));
    if (quoted) throw fail('a placeholder cannot stand inside quotes; a capture keeps the quotes that it has');
    return undefined;
  }

  const [bound, another] = known.filter(({ name }) => name === placeholder.name);
  const written = template.text.slice(word.start, word.end);
  if (!bound) throw fail(`the pattern has no ${written}`);
  if (another && bound.name === '') throw fail('the pattern has more than one {{...}}; give them names');
  if (bound.isMany && (!isArgument || placeholder.option))
    throw fail(`${written} may be several words, and only one can stand here`);
  return placeholder;
}
