export interface ControlOperator {
  op:
    | ('&&' | '||' | ';' | '&' | '|' | '|&' | '(' | ')' | ';;' | ';&' | ';;&')
    | ('<' | '>' | '>>' | '>|' | '<>' | '<&' | '>&' | '&>' | '&>>' | '<<' | '<<-' | '<<<' | '<(' | '>(');
}

/** A word with an unquoted `*` or `?` in it. */
export interface GlobPattern {
  op: 'glob';
  pattern: string;
}

export interface Comment {
  comment: string;
}

export type ParseEntry = string | ControlOperator | GlobPattern | Comment;

export interface ParseOptions {
  /** The escape character. Default: the backslash. */
  escape?: string | undefined;
  /** Split unquoted values into fields: at blanks and line feeds, or at the characters of a string. */
  splitUnquoted?: boolean | string | undefined;
}

/** An object that a lookup function returns becomes an entry of the result. */
export type Env = Record<string, string | undefined> | ((key: string) => string | object | undefined);
