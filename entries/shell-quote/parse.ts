import * as shellQuote from '@quahog/compat/shell-quote';

const parse = shellQuote.parse;

// shell-quote's types are members of this function, as in `parse.ParseEntry`.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace parse {
  type Comment = shellQuote.Comment;
  type ControlOperator = shellQuote.ControlOperator;
  type Env = shellQuote.Env;
  type GlobPattern = shellQuote.GlobPattern;
  type ParseEntry = shellQuote.ParseEntry;
  type ParseOptions = shellQuote.ParseOptions;
}

export default parse;
