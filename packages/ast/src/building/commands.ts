import type {
  Command,
  CompoundCommand,
  Coproc,
  FunctionDefinition,
  Group,
  Redirect,
  SimpleCommand,
  Statement,
  Subshell,
  Token,
  Word,
} from '@quahog/lexer';
import { nodeOf, written } from './layout.js';

export function group(type: 'Group' | 'Subshell', open: Token, body: Statement[], close: Token): Group | Subshell {
  const { startOffset: start, before } = open;
  const layout = { open: open.image, close: written(close) };
  return { type, start, end: close.end, before, after: '', body, redirects: [], layout };
}

export function addRedirect(command: CompoundCommand, redirect: Redirect): void {
  command.redirects.push(redirect);
  command.end = redirect.end;
}

export function functionDefinition(head: SimpleCommand, parentheses: Token, body: Command): FunctionDefinition {
  const { start, before } = head;
  const name = head.words[0] as Word;
  const layout = { parentheses: written(parentheses) };
  return { type: 'FunctionDefinition', start, end: body.end, before, after: '', name, body, layout };
}

export function functionClause(
  open: Token,
  word: Token<Word>,
  parens: Token | undefined,
  body: Command,
): FunctionDefinition {
  const { startOffset: start, before } = open;
  const name = nodeOf(word);
  const layout: FunctionDefinition['layout'] = { open: open.image };
  if (parens) layout.parentheses = written(parens);
  return { type: 'FunctionDefinition', start, end: body.end, before, after: '', name, body, layout };
}

export function coproc(open: Token, word: Token<Word> | undefined, command: Command): Coproc {
  const { startOffset: start, before } = open;
  const name = word && { name: nodeOf(word) };
  const layout = { open: open.image };
  return { type: 'Coproc', start, end: command.end, before, after: '', ...name, command, layout };
}
