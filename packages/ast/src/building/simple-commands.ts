import {
  appended,
  Kind,
  type Assignment,
  type Redirect,
  type RedirectOperator,
  type SimpleCommand,
  type Token,
  type Word,
} from '@quahog/lexer';
import { nodeOf } from './layout.js';

export function simpleCommand(first: Token): SimpleCommand {
  const { startOffset: start, before } = first;
  first.before = '';
  return { type: 'SimpleCommand', start, end: 0, before, after: '', assignments: [], words: [], redirects: [] };
}

export function extendCommand(command: SimpleCommand, element: Token | Redirect): void {
  const { words } = command;
  if (!('tokenType' in element)) command.redirects = appended(command.redirects, element);
  else if (element.tokenType === Kind.Words) command.words = withWords(words, element as Token<Word[]>);
  else if (element.tokenType === Kind.Word) command.words = appended(words, nodeOf(element as Token<Word>));
  else command.assignments = appended(command.assignments, nodeOf(element as Token<Assignment>));
  command.end = element.end;
}

/** `list` with a run of words added. The first run becomes the list. */
function withWords(list: Word[], { payload: words, before }: Token<Word[]>): Word[] {
  (words[0] as Word).before = before;
  if (list.length === 0) return words;
  for (const word of words) list = appended(list, word);
  return list;
}

export function redirect(token: Token<string | undefined>, word: Token<Word>): Redirect {
  const { startOffset: start, before, payload: descriptor } = token;
  const operator = token.symbol as RedirectOperator;
  const target = nodeOf(word);
  const node: Redirect = { type: 'Redirect', start, end: word.end, before, operator, target };
  if (descriptor?.startsWith('{')) node.descriptorVariable = descriptor.slice(1, -1);
  else if (descriptor) node.descriptor = Number(descriptor);
  if (token.image !== operator) node.layout = { open: token.image };
  return node;
}
