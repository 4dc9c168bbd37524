import { ASCII } from './characters.js';
import { Kind, type TokenKind } from './kinds.js';

export interface OperatorRule {
  readonly text: string;
  readonly kind: TokenKind;
  /** A character that, coming next, leaves the text to a shorter operator. */
  readonly notBefore: string | undefined;
}

/** For each ASCII character, the operators that start with it, longest first. The last is that character alone. */
export type OperatorTable = readonly (readonly OperatorRule[] | undefined)[];

function operators(kind: TokenKind, texts: string, notBefore?: string): OperatorRule[] {
  return texts.split(' ').map((text) => ({ text, kind, notBefore }));
}

function operatorTable(...groups: OperatorRule[][]): OperatorTable {
  const table = new Array<OperatorRule[] | undefined>(ASCII).fill(undefined);
  for (const rule of groups.flat().sort((a, b) => b.text.length - a.text.length)) {
    (table[rule.text.charCodeAt(0)] ??= []).push(rule);
  }
  return table;
}

export const NO_OPERATORS = operatorTable();

export const BASH_OPERATORS = operatorTable(
  operators(Kind.And, '&&'),
  operators(Kind.Or, '||'),
  operators(Kind.Pipe, '|'),
  operators(Kind.PipeBoth, '|&'),
  operators(Kind.Semicolon, ';'),
  operators(Kind.Ampersand, '&'),
  operators(Kind.CaseTerminator, ';; ;& ;;&'),
  operators(Kind.OpenParen, '('),
  operators(Kind.CloseParen, ')'),
  operators(Kind.Redirect, '>> >| <> <& >& &> &>> << <<- <<<'),
  // `<(` starts a word.
  operators(Kind.Redirect, '< >', '('),
);

const FLAT = '&& || | |& ; & ;; ;& ;;& ( ) < > >> >| <> <& >& &> &>> <<- <<< <( >(';

/** `<<(` is `<` and then `<(`, as zsh and shell-quote read it. */
export const FLAT_OPERATORS = operatorTable(operators(Kind.Operator, FLAT), operators(Kind.Operator, '<<', '('));

/** Whether Bash would read `next` as part of the operator before it. */
export function extendsOperator(operator: string, next: string): boolean {
  const joined = operator + next;
  return BASH_OPERATORS[operator.charCodeAt(0)]?.some(({ text }) => text.startsWith(joined)) ?? false;
}

const LARGEST_DESCRIPTOR = 2 ** 31 - 1;

/** Whether a word that touches a following `<` or `>` names the descriptor to redirect. */
export function isDescriptor(text: string): boolean {
  return /^\d+$/.test(text) ? Number(text) <= LARGEST_DESCRIPTOR : /^\{[A-Za-z_]\w*(?:\[.+\])?\}$/.test(text);
}
