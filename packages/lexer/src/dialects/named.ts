import { BASH } from './bash.js';
import { GLIB } from './glib.js';
import { SHELL_QUOTE } from './shell-quote.js';

/** The dialects that `parse` takes by name. */
export const NAMED_DIALECTS = { bash: BASH, 'shell-quote': SHELL_QUOTE, glib: GLIB };
