import type { NestedRules } from '@quahog/lexer';
import { BashGrammar } from './bash.js';

let shared: BashGrammar | undefined;

/** The one parser, built on first use. It calls no user code, so it is never entered twice. */
export function grammar(): BashGrammar {
  return (shared ??= new BashGrammar());
}

/** For a flat text: the grammar is built only if the text has a substitution. */
export const WITH_SUBSTITUTIONS: { rules: NestedRules } = {
  rules: {
    readStatements: (scanner, closer) => grammar().readStatements(scanner, closer),
    readElements: (scanner) => grammar().readElements(scanner),
  },
};
