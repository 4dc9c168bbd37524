import type { Token, TokenKind } from '@quahog/lexer';

export const UNFORESEEN_TOKEN = 'the grammar met a token that it has no rule for';

/** All that the rules still call once the build has written out the calls of Chevrotain's DSL. */
export abstract class Engine {
  protected abstract peek(): Token;
  protected abstract advance(token: Token): void;

  protected CONSUME(kind: TokenKind): Token {
    const token = this.peek();
    if (token.tokenType !== kind) this.noAlternative();
    this.advance(token);
    return token;
  }

  protected noAlternative(): never {
    throw new Error(UNFORESEEN_TOKEN);
  }
}
