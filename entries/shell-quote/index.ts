import * as shellQuote from '@quahog/compat/shell-quote';

// Constants of this module become plain properties in CommonJS, which a test can stub. Re-exports would be getters.
export const parse = shellQuote.parse;
export const quote = shellQuote.quote;
export type { Comment, ControlOperator, Env, GlobPattern, ParseEntry, ParseOptions } from '@quahog/compat/shell-quote';

// shell-quote is CommonJS, so `import shellQuote from 'shell-quote'` is in use too.
export default { parse, quote };
