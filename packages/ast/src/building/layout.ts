import { extendGap, type Gap, type Spaced, type Token } from '@quahog/lexer';

/** A token with the gap before it, as a layout keeps it. */
export function written({ before, image }: Token): Gap {
  return extendGap(before, image);
}

/** The node that a token carries, with its gap. */
export function nodeOf<Payload extends Spaced>({ payload, before }: Token<Payload>): Payload {
  payload.before = before;
  return payload;
}

/** Takes the gap from the first child of a node that is being made: the outermost node owns it. */
export function takeGap(first: Spaced | Token): Gap {
  const { before = '' } = first;
  first.before = '';
  return before;
}

/** Notes the operator that follows a node. */
export function follow(node: Spaced | undefined, operator: Token): void {
  if (node) node.after = written(operator);
}
