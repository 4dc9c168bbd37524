import type { Assignment, Literal, Redirect, Statement, Word } from '@quahog/lexer';
import { comparableWord } from '../plans/values.js';
import { placeholderOf, Template, type Placeholder } from './syntax.js';
import { segmentsOf, type Segment } from './word-parts.js';

/** A word of a pattern: a placeholder, a word that must have this value, or one with placeholders in it. */
export type Item =
  | ({ kind: 'placeholder' } & Placeholder)
  | { kind: 'word'; text: string; value: string }
  | { kind: 'parts'; text: string; segments: Segment[] };

/** One command of a pattern. */
export interface Stage {
  words: Item[];
  assignments: Item[];
  redirects: { operator: string; target: Item }[];
}

export interface Pattern {
  stages: Stage[];
  operators: readonly string[];
  placeholders: Placeholder[];
  /** Whether a name is used twice. */
  hasRepeats: boolean;
}

export function compilePattern(pattern: string): Pattern {
  const template = new Template(pattern, 'pattern');
  const [statement, second] = template.statements;
  if (second) throw notSimple(template, second);
  const { commands, operators } = statement.type === 'Pipeline' ? statement : { commands: [statement], operators: [] };
  const stages = commands.map((command) => stageOf(template, command));

  const placeholders = stages.flatMap(itemsOf).flatMap((item): Placeholder[] => {
    if (item.kind !== 'parts') return item.kind === 'word' ? [] : [item];
    return item.segments.flatMap((segment) => ('name' in segment ? { name: segment.name, isMany: false } : []));
  });
  const names = placeholders.flatMap(({ name }) => name || []);
  return { stages, operators, placeholders, hasRepeats: new Set(names).size < names.length };
}

export function itemsOf({ words, assignments, redirects }: Stage): Item[] {
  return [...assignments, ...words, ...redirects.map(({ target }) => target)];
}

export function isMany(item: Item): boolean {
  return item.kind === 'placeholder' && item.isMany;
}

/** `NAME=value` as one word, as `env` would get it. */
export function wordOfAssignment({ start, end, name, operator, value }: Assignment): Word {
  const head: Literal = { type: 'Literal', start, end: start + name.length + operator.length, value: name + operator };
  return { type: 'Word', start, end, parts: [head, ...value.parts] };
}

/** With its descriptor, so that `>&` equals `1>&`. */
export function operatorOf({ descriptor, descriptorVariable, operator }: Redirect): string {
  return `${descriptorVariable ?? descriptor ?? (operator.startsWith('<') ? 0 : 1)}${operator}`;
}

function stageOf(template: Template, command: Statement): Stage {
  if (command.type !== 'SimpleCommand' || command.words.length === 0) throw notSimple(template, command);
  const redirects = command.redirects.map((redirect) => {
    const target = itemOf(template, redirect.target);
    if (isMany(target)) throw template.error('bad-substitution', 'a redirect takes one word', redirect.target);
    return { operator: operatorOf(redirect), target };
  });
  return {
    words: command.words.map((word) => itemOf(template, word)),
    assignments: command.assignments.map((assignment) => itemOf(template, wordOfAssignment(assignment))),
    redirects,
  };
}

function itemOf(template: Template, word: Word): Item {
  const placeholder = placeholderOf(word);
  if (placeholder) return { kind: 'placeholder', ...placeholder };
  const text = template.text.slice(word.start, word.end);
  const segments = segmentsOf(template.text, word);
  if (!segments) return { kind: 'word', text, value: comparableWord(template.text, word) };
  if (segments.some((segment, index) => 'name' in segment && 'name' in (segments[index + 1] ?? {}))) {
    throw template.error('bad-substitution', 'two placeholders in a word need text between them', word);
  }
  return { kind: 'parts', text, segments };
}

function notSimple(template: Template, statement: Statement): Error {
  return template.error('unsupported', 'expected one simple command, or a pipeline of them', statement);
}
