import { Kind, type AndOr, type Not, type Pipeline, type Statement, type Time, type Token } from '@quahog/lexer';
import { follow, takeGap, written } from './layout.js';

export function andOr(left: Statement, token: Token, right: Statement): AndOr {
  const operator = token.tokenType === Kind.And ? '&&' : '||';
  if (left.type === 'AndOr') return extendChain(left, token, operator, right);
  follow(left, token);
  const start = left.start;
  const end = right.end;
  const before = takeGap(left);
  return { type: 'AndOr', start, end, before, after: '', commands: [left, right], operators: [operator] };
}

export function pipeline(left: Statement, token: Token, right: Statement): Pipeline {
  const operator = token.tokenType === Kind.Pipe ? '|' : '|&';
  if (left.type === 'Pipeline') return extendChain(left, token, operator, right);
  follow(left, token);
  const start = left.start;
  const end = right.end;
  const before = takeGap(left);
  return { type: 'Pipeline', start, end, before, after: '', commands: [left, right], operators: [operator] };
}

function extendChain<Chain extends AndOr | Pipeline>(
  chain: Chain,
  token: Token,
  operator: Chain['operators'][number],
  command: Statement,
): Chain {
  follow(chain.commands[chain.commands.length - 1], token);
  chain.commands.push(command);
  (chain.operators as string[]).push(operator);
  chain.end = command.end;
  return chain;
}

export function not(bang: Token, command: Statement | undefined): Not {
  const { startOffset: start, before } = bang;
  const layout = { open: bang.image };
  const node: Not = { type: 'Not', start, end: (command ?? bang).end, before, after: '', layout };
  if (command) node.command = command;
  return node;
}

export function time(
  time: Token,
  posix: Token | undefined,
  dashes: Token | undefined,
  command: Statement | undefined,
): Time {
  const { startOffset: start, before } = time;
  const layout: Time['layout'] = { open: time.image };
  if (posix) layout.posix = written(posix);
  if (dashes) layout.dashes = written(dashes);
  const { end } = command ?? dashes ?? posix ?? time;
  const node: Time = { type: 'Time', start, end, before, after: '', posix: !!posix, layout };
  if (command) node.command = command;
  return node;
}
