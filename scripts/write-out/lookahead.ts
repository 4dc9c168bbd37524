// Asks Chevrotain which tokens lead into each choice of a grammar.
import type * as Chevrotain from 'chevrotain';

/** The DSL calls that choose, with Chevrotain's name for each. */
export const CHOICES = {
  OR: 'Alternation',
  OPTION: 'Option',
  MANY: 'Repetition',
  AT_LEAST_ONE: 'RepetitionMandatory',
} as const;

export type ChoiceCall = keyof typeof CHOICES;

/** For each branch of a choice, the numbers of the token types that start it. */
export type Branches = number[][];

/** By rule, and then by call with its number: `rules.get('andOr').get('MANY0')`. */
export type Lookahead = Map<string, Map<string, Branches>>;

type Production = Chevrotain.ISerializedGast & { idx?: number };

/** `parser` is built already, so Chevrotain has recorded and validated its rules. */
export function lookaheadOf(parser: Chevrotain.BaseParser, chevrotain: typeof Chevrotain): Lookahead {
  const lookahead: Lookahead = new Map();
  for (const rule of Object.values(parser.getGAstProductions())) {
    if (rule.name in Object.getPrototypeOf(parser))
      throw new Error(`the rule ${rule.name} hides a method of that name`);
    const choices = new Map<string, Branches>();
    for (const { type, idx: occurrence = 0 } of productionsIn(chevrotain.serializeProduction(rule))) {
      const call = Object.entries(CHOICES).find(([, name]) => name === type);
      if (!call) continue;
      const paths = chevrotain.getLookaheadPaths({ rule, prodType: call[1], occurrence, maxLookahead: 1 });
      // For all but `OR`, the second set of paths is for what follows the choice.
      const branches = call[0] === 'OR' ? paths : paths.slice(0, 1);
      choices.set(
        call[0] + occurrence,
        branches.map((branch) => branch.flatMap((path) => kindsStarting(path, rule.name))),
      );
    }
    lookahead.set(rule.name, choices);
  }
  return lookahead;
}

function productionsIn(production: Production): Production[] {
  return [production, ...(production.definition ?? []).flatMap(productionsIn)];
}

function kindsStarting([kind]: Chevrotain.TokenType[], rule: string): number[] {
  if (kind?.tokenTypeIdx === undefined) throw new Error(`a branch in the rule ${rule} may be empty`);
  if (kind.categoryMatches?.length) throw new Error(`the rule ${rule} uses the token category ${kind.name}`);
  return [kind.tokenTypeIdx];
}
