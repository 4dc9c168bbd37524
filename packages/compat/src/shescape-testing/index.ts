// The entry `quahog/shescape/testing`. Each double extends the class, so that it fits wherever the class is the type.
import { Shescape } from '../shescape/class.js';
import { ownOptions, type ShescapeOptions } from '../shescape/options.js';
import { toText, type Stringable } from '../shescape/text.js';

/** Values that change a command in some shell unless they are escaped. They do no harm when they run. */
export const injectionStrings: string[] = [
  'before\0after',
  '&& echo injected',
  '| echo injected',
  "'; echo injected #",
  '"; echo injected #',
  '$(echo injected)',
  '`echo injected`',
  '$PATH',
  '$Env:PATH',
  '%PATH%',
  '!PATH!',
];

/** Checks its arguments as `Shescape` does, but looks for no shell and returns each value unchanged. */
export class Stubscape extends Shescape {
  readonly #hasShell: boolean;

  constructor(options: ShescapeOptions = {}) {
    super({ shell: false });
    this.#hasShell = ownOptions(options).shell !== false;
  }

  override escape(arg: Stringable): string {
    return toText(arg);
  }

  override quote(arg: Stringable): string {
    if (!this.#hasShell) throw new Error('Quoting is not supported when no shell is used');
    return toText(arg);
  }
}

function failing(method: string): () => never {
  return () => {
    throw new Error(`${method} can't succeed`);
  };
}

/** Can be constructed, but every method throws. */
export const Failscape: typeof Shescape = class Failscape extends Stubscape {
  override escape = failing('escape');
  override escapeAll = failing('escapeAll');
  override quote = failing('quote');
  override quoteAll = failing('quoteAll');
};

/** Cannot be constructed, like `Shescape` on a system that lacks the shell. */
export class Throwscape extends Stubscape {
  constructor(options?: ShescapeOptions) {
    super(options);
    throw new Error("Can't be instantiated");
  }
}

// The name of `Stubscape` in shescape 2.
export { Stubscape as Shescape };
