import type { Rule } from './types.js';

/** An open `ifeq` or the like, and the rule that was open before it. */
interface Conditional {
  rule: Rule | undefined;
  isForWindows: boolean;
  elseIsForWindows: boolean;
}

/** With those of BSD make, which start with a dot. */
const CONDITIONAL = /^\s*(?:\.\s*)?(if(?:n?eq|n?def)?|for|el(?:se|if)|end(?:if|for))(?=[\s(]|$)/;

/** The keyword of a line that opens, continues or closes a conditional. */
export function conditionalIn(line: string): string | undefined {
  return CONDITIONAL.exec(line)?.[1];
}

/** The conditionals that are open at a line. */
export class Conditionals {
  private readonly open: Conditional[] = [];

  get isConditional(): boolean {
    return this.open.length > 0;
  }

  get isForWindows(): boolean {
    return this.open.at(-1)?.isForWindows ?? false;
  }

  /** Gives the rule that is open after such a line. Make reads an `else` branch as if the first one were not there. */
  follow(keyword: string, line: string, rule: Rule | undefined): Rule | undefined {
    const innermost = this.open.at(-1);
    if (keyword.startsWith('el')) {
      // `else ifeq …` has a condition of its own.
      if (innermost) Object.assign(innermost, branchesOf(line, innermost.elseIsForWindows));
      return innermost?.rule;
    }
    if (keyword.startsWith('end')) this.open.pop();
    else this.open.push({ rule, ...branchesOf(line, this.isForWindows) });
    return rule;
  }
}

/** Which branches of the condition in a line are for Windows. */
function branchesOf(line: string, isWithinWindows: boolean): Omit<Conditional, 'rule'> {
  const namesWindows = /windows/i.test(line.replace(/#.*/, ''));
  // `ifneq (,$(filter Windows%,$(OS)))` negates twice.
  const isNegated = /\bifn|\bif\s+!/.test(line) !== /\(\s*,|,\s*\)\s*$/.test(line);
  return {
    isForWindows: isWithinWindows || (namesWindows && !isNegated),
    elseIsForWindows: isWithinWindows || (namesWindows && isNegated),
  };
}
