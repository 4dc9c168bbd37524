import { BASH_OPERATORS } from '../syntax/operators.js';
import { ends, EXPANSIONS, QUOTES, region, Role, WORD_ROLES } from '../syntax/regions.js';
import { readExpansion } from '../words/expansions.js';
import { dialect, ONE_WORD } from './dialect.js';

export const BASH = dialect({ flat: false, operators: BASH_OPERATORS, readSpecial: readExpansion });

/** The arguments of one command, which may run over several lines. */
export const ARGUMENTS = dialect({
  blanks: ' \t\n',
  crlf: true,
  word: region([...WORD_ROLES, ...ends('<>'), ['\r', Role.Return]]),
  readSpecial: readExpansion,
});

/** One word, in which blanks and operators are text. */
export const QUOTED_TEXT = dialect({
  ...ONE_WORD,
  word: region([...QUOTES, ...EXPANSIONS]),
  readSpecial: readExpansion,
});
