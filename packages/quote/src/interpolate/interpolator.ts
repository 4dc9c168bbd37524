import { ShellError, type Span } from '@quahog/lexer';
import { Context } from '../expand/context.js';
import type { Env } from '../expand/env.js';
import type { InterpolateOptions } from '../expand/options.js';
import { ignoringCase } from '../placeholders/windows.js';
import { prepare } from './interpolate.js';

/** Makes an error about one string into an error about the document that holds the string. */
export type Blame = (error: ShellError) => Error;

export interface Filled {
  text: string;
  /** Forms such as `${PORT:8080}` that came out empty, and were likely meant to give a default. */
  vanished: readonly Span[];
}

/** Fills in the many strings of one document. They share the output limit, and one error lists all their unset names. */
export class Interpolator {
  readonly maxDepth: number;
  private readonly env: Env;
  private readonly unsetNames = new Set<string>();
  /** One for each string that is the first to read some unset name. */
  private readonly unsetErrors: Error[] = [];
  private length = 0;

  constructor(
    env: Env,
    private readonly options: InterpolateOptions,
  ) {
    this.maxDepth = new Context('', env, options).maxDepth;
    this.env = options.syntax === 'windows' ? ignoringCase(env) : env;
  }

  fill(template: string, blame: Blame): Filled {
    return blaming(blame, () => {
      const { context, evaluate } = prepare(template, this.env, this.options);
      const text = context.attempt(evaluate);
      context.checkLength((this.length += text.length), { start: 0, end: template.length });
      for (const name of context.unsetNames.keys()) {
        if (this.unsetNames.has(name)) context.unsetNames.delete(name);
        this.unsetNames.add(name);
      }
      const error = context.unsetError();
      if (error) this.unsetErrors.push(blame(error));
      return { text, vanished: context.vanished };
    });
  }

  /** To be called after the last string. */
  checkUnset(): void {
    const [first] = this.unsetErrors;
    if (first) throw Object.assign(first, { message: this.unsetErrors.map(({ message }) => message).join('; ') });
  }
}

function blaming<Result>(blame: Blame, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ShellError ? blame(error) : error;
  }
}
