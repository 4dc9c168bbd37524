import type { Statement } from '@quahog/lexer';
import { readReplacement, type Replacement } from './replacement.js';
import { placeholderOf, Template, type Placeholder } from './syntax.js';
import { comparableWord } from '../plans/values.js';

/** A word of a pattern: a placeholder, or a word that must have this value. */
export type Item = ({ kind: 'placeholder' } & Placeholder) | { kind: 'word'; text: string; value: string };

export interface Pattern {
  /** The words of each command of the pipeline. */
  stages: Item[][];
  operators: readonly string[];
  /** Whether a name is used twice. */
  hasRepeats: boolean;
  replacement?: Replacement | undefined;
  /** Set where a function's definition gets the new name too. */
  renamesFunctions?: boolean;
}

/** Reads a pattern, and its replacement if there is one. An error has its place in whichever its message names. */
export function compilePattern(pattern: string, replacement?: string): Pattern {
  const template = new Template(pattern, 'pattern');
  const [statement, second] = template.statements;
  if (second) throw notSimple(template, second);
  const { commands, operators } = statement.type === 'Pipeline' ? statement : { commands: [statement], operators: [] };
  const stages = commands.map((command) => itemsOf(template, command));

  const placeholders = stages.flat().filter((item) => item.kind === 'placeholder');
  const names = placeholders.flatMap(({ name }) => name || []);
  return {
    stages,
    operators,
    hasRepeats: new Set(names).size < names.length,
    replacement: replacement === undefined ? undefined : readReplacement(replacement, placeholders),
  };
}

function itemsOf(template: Template, command: Statement): Item[] {
  if (command.type !== 'SimpleCommand') throw notSimple(template, command);
  const [other] = [...command.assignments, ...command.redirects];
  if (other) {
    const message = 'only words are matched; the assignments and redirects of a command stay as they are';
    throw template.error('unsupported', message, other);
  }
  return command.words.map((word): Item => {
    const placeholder = placeholderOf(word);
    if (placeholder) return { kind: 'placeholder', ...placeholder };
    return {
      kind: 'word',
      text: template.text.slice(word.start, word.end),
      value: comparableWord(template.text, word),
    };
  });
}

function notSimple(template: Template, statement: Statement): Error {
  return template.error('unsupported', 'expected one simple command, or a pipeline of them', statement);
}
