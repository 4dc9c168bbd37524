import { addValue, environmentOf, type ValuesOf } from '../../snippets/variables.js';
import { effectsOf } from '../gitlab/effects.js';

/** The variables that some scripts set, where one shell runs them all. They are parsed only if a rule asks. */
export function variablesSetBy(scripts: () => readonly string[], predefined: RegExp): ValuesOf {
  let variables: Map<string, string[]> | undefined;
  return environmentOf((name) => (variables ??= collect(scripts())).get(name) ?? [], predefined);
}

function collect(scripts: readonly string[]): Map<string, string[]> {
  const variables = new Map<string, string[]>();
  for (const script of scripts) {
    for (const [name, values] of effectsOf(script).variables)
      for (const value of values) addValue(variables, name, value);
  }
  return variables;
}
