import type { Token } from '@quahog/lexer';
import {
  Alternation,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  Terminal,
  type ILookaheadStrategy,
  type IProduction,
  type Rule,
} from 'chevrotain';

interface Peeking {
  peek(): Token;
}

type Composite = IProduction & { definition: IProduction[]; idx?: number };

const OPTIONAL_KINDS = { Option, Repetition, RepetitionMandatory };

/**
 * Decides every choice by the next token, from a table of the tokens that can start each branch. Chevrotain's own
 * strategy serves any depth of lookahead, and setting it up takes longer than loading the whole package.
 */
export class OneTokenLookahead implements ILookaheadStrategy {
  private readonly starts = new Map<IProduction, number[]>();

  validate(): [] {
    return [];
  }

  buildLookaheadForAlternation({ rule, prodOccurrence }: { rule: Rule; prodOccurrence: number }) {
    const choices: number[] = [];
    find(rule, Alternation, prodOccurrence).definition.forEach((alternative, choice) => {
      for (const kind of this.startsOf(alternative)) choices[kind] ??= choice;
    });
    return function (this: Peeking) {
      return choices[this.peek().tokenTypeIdx];
    };
  }

  buildLookaheadForOptional({
    rule,
    prodOccurrence,
    prodType,
  }: {
    rule: Rule;
    prodOccurrence: number;
    prodType: string;
  }) {
    const production = find(rule, OPTIONAL_KINDS[prodType as keyof typeof OPTIONAL_KINDS], prodOccurrence);
    const enters = new Uint8Array(256);
    for (const kind of this.startsOf(production)) enters[kind] = 1;
    return function (this: Peeking) {
      return enters[this.peek().tokenTypeIdx] === 1;
    };
  }

  private startsOf(production: IProduction): number[] {
    if (production instanceof Terminal) return [production.terminalType.tokenTypeIdx ?? 0];
    if (production instanceof NonTerminal) return this.startsOf(production.referencedRule);
    let kinds = this.starts.get(production);
    if (kinds) return kinds;

    kinds = [];
    for (const inner of (production as Composite).definition) {
      kinds.push(...this.startsOf(inner));
      if (!(production instanceof Alternation) && !mayBeEmpty(inner)) break;
    }
    this.starts.set(production, kinds);
    return kinds;
  }
}

function mayBeEmpty(production: IProduction): boolean {
  if (production instanceof Terminal) return false;
  if (production instanceof Option || production instanceof Repetition) return true;
  const { definition } = production as Composite;
  return production instanceof Alternation ? definition.some(mayBeEmpty) : definition.every(mayBeEmpty);
}

/** The `OR`, `OPTION` or `MANY` that has this number in a rule. */
function find(rule: Rule, kind: abstract new (...args: never[]) => unknown, index: number): Composite {
  const waiting: IProduction[] = [rule];
  for (const production of waiting) {
    if (production instanceof Terminal || production instanceof NonTerminal) continue;
    const composite = production as Composite;
    if (composite.idx === index && production instanceof kind) return composite;
    waiting.push(...composite.definition);
  }
  throw new Error(`the rule ${rule.name} has no such choice`);
}
