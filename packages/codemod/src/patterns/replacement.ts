import { walk } from '@quahog/ast';
import { removeQuotes, type Node, type Statement, type Word } from '@quahog/lexer';
import type { Argument } from '@quahog/semantic';
import { comparableWord } from '../plans/values.js';
import { placeholderOf, Template, type Placeholder } from './syntax.js';
import { asChunk, joinChunks, segmentsOf, type Segment } from './word-parts.js';

/** A word of a replacement, or the syntax between two words. */
export interface Token {
  text: string;
  /** The blanks before it. */
  gap: string;
  /** The capture that it stands for. */
  capture?: Placeholder | undefined;
  /** Set where placeholders are a part of it. */
  segments?: Segment[] | undefined;
  /** The simple command of which it is the name or an argument, and its value as such. */
  argument?: { command: Node; value: string } | undefined;
}

/** A simple command of a replacement. */
export interface NewStage {
  /** All of them, in order. */
  tokens: Token[];
  words: Token[];
  assignments: Token[][];
  redirects: Token[][];
}

export interface Replacement {
  /** A `list` has several statements. */
  shape: Statement | { type: 'list'; last: Statement };
  tokens: Token[];
  /** Set if the replacement is a simple command or a pipeline of them. */
  stages: NewStage[] | undefined;
}

export function readReplacement(text: string, known: readonly Placeholder[]): Replacement {
  const template = new Template(text, 'replacement');
  const { statements } = template;
  const [first] = statements;
  const last = statements.at(-1) ?? first;
  const tokens = tokensOf(template, statements, known);
  if (first !== last) return { shape: { type: 'list', last }, tokens, stages: undefined };

  const commands = first.type === 'Pipeline' ? first.commands : [first];
  const each = (nodes: readonly Node[]) => nodes.map((node) => tokensOf(template, [node], known));
  const stages = commands.flatMap((command) => {
    if (command.type !== 'SimpleCommand') return [];
    const all = tokensOf(template, [command], known);
    const words = all.filter(({ argument }) => argument);
    return { tokens: all, words, assignments: each(command.assignments), redirects: each(command.redirects) };
  });
  return { shape: first, tokens, stages: stages.length === commands.length ? stages : undefined };
}

function tokensOf(template: Template, statements: readonly Node[], known: readonly Placeholder[]): Token[] {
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
    const capture = placeholderOf(word);
    const segments = capture ? undefined : segmentsOf(text, word);
    checkPlaceholders(template, word, capture ? [capture] : (segments ?? []), known, Boolean(capture && argument));
    tokens.push({ text: text.slice(word.start, word.end), gap, capture, segments, argument });
    at = word.end;
  }
  syntaxUpTo(statements.at(-1)?.end ?? at);
  return tokens;
}

function wordsIn(statements: readonly Node[]): { word: Word; parent: Node | undefined }[] {
  const found: { word: Word; parent: Node | undefined }[] = [];
  const Word = (word: Word, parent: Node | undefined) => {
    if (word.end > word.start) found.push({ word, parent });
    return false as const;
  };
  for (const statement of statements) walk(statement, { Word });
  return found.sort((a, b) => a.word.start - b.word.start);
}

function checkPlaceholders(
  template: Template,
  word: Word,
  segments: readonly Segment[],
  known: readonly Placeholder[],
  takesMany: boolean,
): void {
  const fail = (message: string) => template.error('bad-substitution', message, word);
  const quoted = removeQuotes(
    word.parts.filter(({ type }) => type !== 'Literal'),
    () => '',
  );
  if (known.some(({ name }) => quoted.includes(`{{${name}}}`) || quoted.includes(`{{${name}...}}`))) {
    throw fail('a placeholder cannot stand inside quotes; a capture keeps the quotes that it has');
  }
  for (const used of segments.filter((segment) => 'name' in segment)) {
    const [bound, another] = known.filter(({ name }) => name === used.name);
    const written = `{{${used.name || '...'}}}`;
    if (!bound) throw fail(`the pattern has no ${written}`);
    if (another && bound.name === '') throw fail('the pattern has more than one {{...}}; give them names');
    if (bound.isMany && !takesMany) throw fail(`${written} may be several words, and only one can stand here`);
  }
}

export type Captures = ReadonlyMap<string, readonly Argument[]>;

/** A word that a token stands for. */
export interface NewWord {
  text: string;
  value: string;
  captured?: Argument;
}

/** The words of a token, with the captures filled in. `escape` writes the replacement's own text for its place. */
export function wordsOf(token: Token, captures: Captures, escape = (text: string) => text): NewWord[] {
  const { text, capture, segments, argument } = token;
  const named = (name: string) => captures.get(name) ?? [];
  if (capture) return named(capture.name).map((captured) => ({ ...joinChunks([asChunk(captured)]), captured }));
  if (!segments) return [{ text: escape(text), value: argument?.value ?? '' }];
  const chunks = segments.flatMap((each) =>
    'name' in each ? named(each.name).map(asChunk) : { ...each, text: escape(each.text) },
  );
  return [joinChunks(chunks)];
}
