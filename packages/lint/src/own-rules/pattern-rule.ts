import { compileRule, findMatches } from '@quahog/codemod';
import { ShellError } from '@quahog/lexer';
import type { Report, Rule } from '../engine/rule.js';
import { isInList, onArgumentLists } from './argument-lists.js';
import type { PatternRule } from './types.js';

export function ruleOfPattern(name: string, given: PatternRule): Rule {
  const pattern = compiled(name, given);
  const { match, message, fix, severity = 'warning', category = 'correctness' } = given;
  const check = (source: string, report: Report) => {
    // The engine has held the text to the user's limits already.
    for (const found of findMatches(source, pattern, { maxLength: Infinity })) {
      report(found, message, found.edits?.length ? { safe: false, edits: found.edits } : undefined);
    }
  };
  return {
    summary: message,
    reason: `This project's own pattern finds \`${match}\`.${fix === undefined ? '' : ` Its fix writes \`${fix}\`.`}`,
    severity,
    category,
    examples: { bad: [], good: [] },
    runners: ['sh', 'ash', 'bash', 'split', 'exec'],
    // A pattern looks inside nested strings by itself.
    skipsNested: true,
    check(tree, report) {
      if (!isInList(tree.snippet)) check(tree.text, report);
    },
    checkInFile: onArgumentLists(({ source }, report) => check(source, report)),
  };
}

function compiled(name: string, given: PatternRule) {
  if (typeof given?.match !== 'string' || typeof given.message !== 'string') {
    throw new TypeError(`the rule ${name} needs a match and a message`);
  }
  try {
    return compileRule({ match: given.match, unless: given.unless, replace: given.fix });
  } catch (error) {
    throw error instanceof ShellError ? new TypeError(`the rule ${name}: ${error.message}`, { cause: error }) : error;
  }
}
