import { logicalLinesOf, syntaxOf } from './lines.js';
import { nameIn, replaceReferences } from './references.js';
import { statementsOf } from './statements.js';

export interface MakeTargets {
  /** The goals that Make accepts. In a name, `*` stands for any text. */
  names: string[];
  /** The files that it includes, with a `*` for what is not known. */
  includes: string[];
}

const INCLUDE = /^\s*[-s]?include\s/;
const MESSAGE = /^\s*\$[({](?:error|warning|info)\s/;
const MOST_LEVELS = 3;
const LONGEST_VALUE = 1000;

/** What can be asked of a Makefile. Nothing is run, so a computed name may be any. */
export function makeTargetsIn(text: string): MakeTargets {
  const { rules, assignments } = statementsOf(text);
  const values = new Map<string | undefined, string>();
  for (const { name, operator, value } of assignments) {
    // Only a variable with one plain assignment has a sure value.
    values.set(name, values.has(name) || operator === '!=' || operator === '+=' ? '*' : value);
  }
  const expanded = new Map<string | undefined, string>();
  const expand = (written: string, level = 0): string =>
    replaceReferences(written, (reference) => {
      const name = nameIn(reference);
      const value = expanded.get(name) ?? (level < MOST_LEVELS ? expand(values.get(name) ?? '*', level + 1) : '*');
      expanded.set(name, value.length > LONGEST_VALUE ? '*' : value);
      return expanded.get(name) ?? '*';
    });
  const wordsOf = (written: string) => expand(written).replaceAll('%', '*').match(/\S+/g) ?? [];

  const names = rules.flatMap(({ targets }) => wordsOf(targets.join(' ')));
  const includes: string[] = [];
  for (const line of logicalLinesOf(text)) {
    if (line.text.startsWith('\t') && !INCLUDE.test(line.text)) continue;
    const syntax = syntaxOf(line.text);
    const written = line.text.slice(0, syntax.length).replace(/\\\r?\n/g, ' ');
    if (INCLUDE.test(syntax)) includes.push(...wordsOf(written).slice(1));
    else if (/^\.PHONY\s*:/.test(syntax)) names.push(...(syntax.split(':')[1]?.match(/[^\s$]+/g) ?? []));
    // A line of references alone may expand to rules.
    else if (/^\s*\$[\s$]*$/.test(syntax) && !MESSAGE.test(written)) names.push('*');
  }
  if (names.includes('.DEFAULT') || /\$[({]eval\s/.test(text)) names.push('*');
  return { names, includes };
}
