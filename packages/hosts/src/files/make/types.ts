import type { Span } from '@quahog/lexer';

export interface Assignment {
  name: string;
  operator: string;
  value: string;
  isExported: boolean;
  isConditional: boolean;
  /** Set where it holds only for these targets. */
  targets?: string[];
  /** The lines between `define` and `endef`. */
  body?: Span;
}

/** A recipe line, from after its tab. */
export interface RecipeLine extends Span {
  /** The character that starts a recipe line here. */
  prefix: string;
  isConditional: boolean;
  isForWindows: boolean;
}

export interface Rule {
  start: number;
  targets: string[];
  recipe: RecipeLine[];
}

/** The command of a `$(shell …)`, or the value after `!=`. */
export interface ShellCall extends Span {
  isAssignment: boolean;
  /** The targets in whose recipe it stands. */
  targets: readonly string[];
  isForWindows: boolean;
  /** Whether it stands outside a recipe, with no `SHELL` set above it. */
  mayPrecedeShell: boolean;
}

export interface Statements {
  calls: ShellCall[];
  rules: Rule[];
  assignments: Assignment[];
  /** The names that `export` lists with no value. */
  exported: Set<string>;
  exportsAll: boolean;
  hasIncludes: boolean;
  /** Whether `SHELL` is also set by other means than an assignment: in `MAKEFLAGS`, by `$(eval …)` or for `$(MAKE)`. */
  passesShell: boolean;
}
