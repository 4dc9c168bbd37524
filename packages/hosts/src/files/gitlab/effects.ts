import { commands, staticValue } from '@quahog/ast';
import { removeQuotes, type SimpleCommand, type Span, type Word } from '@quahog/lexer';
import { DECLARATIONS, optionChangesIn, type OptionChange } from '@quahog/semantic';
import { isForWindows } from '../../snippets/foreign.js';
import { parseWithinLimits } from '../../snippets/layers.js';
import { addValue } from '../../snippets/variables.js';

/** What a piece of script leaves behind in its shell, and what it tells of that shell. */
export interface Effects {
  variables: Map<string, string[]>;
  options: Map<string, boolean>;
  isBroken: boolean;
  isForWindows: boolean;
}

export function effectsOf(text: string): Effects {
  const script = parseWithinLimits(text);
  const simpleCommands = script ? commands(script) : [];
  const valueOf = (word: Word) => removeQuotes(word.parts, ({ start, end }: Span) => text.slice(start, end));
  const variables = new Map<string, string[]>();

  for (const { assignments, words } of simpleCommands) {
    const [program, ...args] = words;
    // An assignment before a command lasts only for that command.
    const settings = program
      ? DECLARATIONS.has(staticValue(program))
        ? args.map(valueOf)
        : []
      : assignments.map(({ name, operator, value }) => name + operator + valueOf(value));
    for (const setting of settings) {
      const [, name, appends, value] = /^(\w+)(\+?)=(.*)/s.exec(setting) ?? [];
      if (name) addValue(variables, name, `${appends ? `\${${name}}` : ''}${value}`);
    }
  }
  return {
    variables,
    options: new Map(simpleCommands.flatMap(optionsSetBy)),
    isBroken: script !== undefined && script.errors.length > 0,
    isForWindows: isForWindows(text),
  };
}

function optionsSetBy({ words }: SimpleCommand): OptionChange[] {
  const [program, ...args] = words.map((word) => staticValue(word) ?? '');
  if (program === 'set') return optionChangesIn(args);
  const [flag, ...names] = args;
  return program === 'shopt' && (flag === '-s' || flag === '-u') ? names.map((name) => [name, flag === '-s']) : [];
}
