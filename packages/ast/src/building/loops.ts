import {
  Kind,
  type ArithmeticFor,
  type For,
  type ForHeader,
  type Layout,
  type Select,
  type Statement,
  type Token,
  type Until,
  type While,
  type Word,
} from '@quahog/lexer';
import { nodeOf, written } from './layout.js';

/** The body of a loop, between its two keywords. */
export interface Block {
  open: Token;
  body: Statement[];
  close: Token;
}

/** The `in a b;` of a loop. */
export interface InList {
  keyword: Token;
  words: Token<Word>[];
  separator: Token | undefined;
}

type LoopLayout = Layout<'open' | 'in' | 'separator' | 'do' | 'close'>;

export function conditionLoop(open: Token, condition: Statement[], block: Block): While | Until {
  const { startOffset: start, before } = open;
  const type = open.tokenType === Kind.While ? 'While' : 'Until';
  const layout = loopLayout({ open: open.image }, undefined, block);
  return { type, start, end: block.close.end, before, after: '', condition, body: block.body, redirects: [], layout };
}

export function wordLoop(
  open: Token,
  word: Token<Word>,
  separator: Token | undefined,
  list: InList | undefined,
  block: Block,
): For | Select {
  const { startOffset: start, before } = open;
  const type = open.tokenType === Kind.For ? 'For' : 'Select';
  const layout: LoopLayout = { open: open.image };
  if (list) layout.in = written(list.keyword);
  loopLayout(layout, separator ?? list?.separator, block);
  const name = nodeOf(word);
  const words = list && { words: list.words.map((token) => nodeOf(token)) };
  const { body, close } = block;
  return { type, start, end: close.end, before, after: '', name, ...words, body, redirects: [], layout };
}

export function arithmeticFor(
  open: Token,
  header: Token<ForHeader>,
  separator: Token | undefined,
  block: Block,
): ArithmeticFor {
  const { startOffset: start, before } = open;
  const { init, test, update, open: opening, close: headerClose } = header.payload;
  const headerOpen = written({ ...header, image: opening });
  const layout = { open: open.image, headerOpen, headerClose, ...loopLayout({}, separator, block) };
  const body = block.body;
  const end = block.close.end;
  return { type: 'ArithmeticFor', start, end, before, after: '', init, test, update, body, redirects: [], layout };
}

function loopLayout(layout: LoopLayout, separator: Token | undefined, { open, close }: Block): LoopLayout {
  if (separator) layout.separator = written(separator);
  layout.do = written(open);
  layout.close = written(close);
  return layout;
}
