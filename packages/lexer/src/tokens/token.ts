import type { IToken } from 'chevrotain';
import type { Gap, Span } from '../nodes/index.js';
import type { Scanner } from '../scanner/scanner.js';
import type { TokenKind } from '../syntax/kinds.js';

export interface Token<Payload = unknown> extends IToken {
  tokenType: TokenKind<Payload>;
  /** A keyword, operator or line end as it is written. It is empty for a token whose payload holds its text. */
  image: string;
  /** The same without line continuations or a descriptor. */
  symbol: string;
  /** The offset just past the token. */
  end: number;
  before: Gap;
  payload: Payload;
}

/** Every token is made here, so that all have one shape. */
export function createToken<Payload>(
  tokenType: TokenKind<Payload>,
  image: string,
  symbol: string,
  startOffset: number,
  end: number,
  before: Gap,
  payload: Payload,
): Token<Payload> {
  return { tokenTypeIdx: tokenType.tokenTypeIdx, tokenType, image, symbol, startOffset, end, before, payload };
}

/** The token for a keyword or operator that has just been read from `start` on. */
export function symbolToken(s: Scanner, kind: TokenKind, symbol: string, start: number, before: Gap): Token {
  const image = s.pos - start === symbol.length ? symbol : s.since(start);
  return createToken(kind, image, symbol, start, s.pos, before, undefined);
}

export function nodeToken<Payload extends Span>(kind: TokenKind<Payload>, node: Payload, before: Gap): Token<Payload> {
  return createToken(kind, '', '', node.start, node.end, before, node);
}
