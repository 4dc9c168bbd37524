import type { Span } from '@quahog/lexer';

/** A project's own rule threw, or reported something that makes no sense. */
export class RuleError extends Error {
  override readonly name = 'RuleError';

  /** `place` is the command that the rule was checking. */
  constructor(
    readonly rule: string,
    readonly place: Span,
    cause: unknown,
  ) {
    super(`the rule ${rule} failed: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}
