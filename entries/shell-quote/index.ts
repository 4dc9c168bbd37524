import { parse, quote } from '@quahog/compat/shell-quote';

export { parse, quote };
export type { Comment, ControlOperator, Env, GlobPattern, ParseEntry, ParseOptions } from '@quahog/compat/shell-quote';

// shell-quote is CommonJS, so `import shellQuote from 'shell-quote'` is in use too.
export default { parse, quote };
