import type { SourceLimits, Span } from '@quahog/lexer';
import type { DynamicReason } from '@quahog/semantic';

export interface InvocationsOptions extends SourceLimits {
  /** Report a syntax fault as a dynamic invocation instead of throwing it. */
  tolerant?: boolean | undefined;
  /** The names of the package's scripts. With them, `yarn jest` starts `jest` unless that is a script. */
  scripts?: readonly string[] | undefined;
}

/** A program that a line may start. Its range is that of its name, or of the text that hides the name. */
export type Invocation = NamedInvocation | DynamicInvocation;

export interface NamedInvocation extends Span {
  /** `function` where the source is sure to have defined the name; `static` for a program or a builtin. */
  kind: 'static' | 'function';
  /** The name without its quoting. A path stays a path. */
  name: string;
  /** `null` stands for a word that is known only at run time, and may then be any number of arguments. */
  args: (string | null)[];
  /** The wrappers it was seen through, outermost first. */
  via: string[];
}

export interface DynamicInvocation extends Span {
  kind: 'dynamic';
  name?: never;
  args?: never;
  reason: DynamicReason;
  /** The wrappers it was seen through, outermost first. */
  via: string[];
}
