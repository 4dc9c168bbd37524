import { Kind, type TokenKind } from '@quahog/lexer';

export type Closers = readonly TokenKind[];

/** The tokens that end each kind of list. */
export const Ends = {
  script: [],
  group: [Kind.CloseBrace],
  subshell: [Kind.CloseParen],
  ifCondition: [Kind.Then, Kind.Elif, Kind.Else, Kind.Fi],
  ifBody: [Kind.Elif, Kind.Else, Kind.Fi],
  else: [Kind.Fi],
  caseBody: [Kind.CaseTerminator, Kind.Esac],
  loopCondition: [Kind.Do, Kind.Done],
  loopBody: [Kind.Done],
} satisfies Record<string, Closers>;
