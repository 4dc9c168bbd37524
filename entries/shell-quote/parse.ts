import * as shellQuote from '@quahog/compat/shell-quote';

const parse = shellQuote.parse;

/** Bundled declarations lose their qualifiers, so inside the namespace these names would refer to themselves. */
interface Types {
  Comment: shellQuote.Comment;
  ControlOperator: shellQuote.ControlOperator;
  Env: shellQuote.Env;
  GlobPattern: shellQuote.GlobPattern;
  ParseEntry: shellQuote.ParseEntry;
  ParseOptions: shellQuote.ParseOptions;
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- shell-quote's types are members of this function
declare namespace parse {
  type Comment = Types['Comment'];
  type ControlOperator = Types['ControlOperator'];
  type Env = Types['Env'];
  type GlobPattern = Types['GlobPattern'];
  type ParseEntry = Types['ParseEntry'];
  type ParseOptions = Types['ParseOptions'];
}

export default parse;
