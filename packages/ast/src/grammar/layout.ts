import {
  addCommentToGap,
  At,
  extendGap,
  Kind,
  type Comment,
  type Gap,
  type Spaced,
  type Token,
  type TokenKind,
} from '@quahog/lexer';
import { Notation } from './notation.js';

/** Puts the gaps and spellings of tokens into nodes. These methods are safe to call while the grammar is recorded. */
export abstract class LayoutKeeper extends Notation {
  /** Consumes a token that carries a node, and returns the node with its gap. */
  protected takeNode<Payload extends Spaced>(kind: TokenKind<Payload>): Payload {
    const { payload, before } = this.take(kind);
    if (this.RECORDING_PHASE) return {} as Payload;
    payload.before = before;
    return payload;
  }

  /** The text of a token as it was written. */
  protected textOf({ image, startOffset, end }: Token): string {
    return end - startOffset === image.length ? image : this.scanner.source.slice(startOffset, end);
  }

  /** A token with the gap before it, as a layout keeps it. */
  protected written(token: Token): Gap {
    return extendGap(token.before, this.textOf(token));
  }

  /** Takes the gap from the first child of a node that is being made: the outermost node owns it. */
  protected takeGap(first: Spaced | Token): Gap {
    if (this.RECORDING_PHASE) return '';
    const { before = '' } = first;
    first.before = '';
    return before;
  }

  /** Notes the operator that follows a node. */
  protected follow(node: Spaced | undefined, operator: Token): void {
    if (node && !this.RECORDING_PHASE) node.after = this.written(operator);
  }

  /** Consumes a line end, which becomes part of the next token's gap. */
  protected passNewline(): undefined {
    this.scanner.carried = this.written(this.take(Kind.Newline));
  }

  /** linebreak: (newline | comment)*, in a place that has no list to hold the comments. `position` is what follows. */
  protected skipLines(position = At.command): void {
    this.scanner.position = position;
    this.whileAtEither(Kind.Newline, Kind.Comment, this.passLineItem);
  }

  private readonly passLineItem = (): void => {
    const token = this.takeEither(Kind.Newline, Kind.Comment);
    const isComment = token.tokenType === Kind.Comment;
    this.scanner.carried = isComment ? addCommentToGap(token.before, token.payload as Comment) : this.written(token);
  };
}
