import { Kind, type Token, type TokenKind } from '@quahog/lexer';

const LONGEST_EXCERPT = 30;

/** How a message names a token. */
export function describe({ tokenType, symbol, startOffset, end }: Token, source: string): string {
  if (tokenType === Kind.End || tokenType === Kind.Newline || tokenType === Kind.Comment) return tokenType.LABEL;
  const text = symbol || source.slice(startOffset, end);
  const excerpt = text.slice(0, LONGEST_EXCERPT).replace(/\n[^]*/, '');
  return `\`${excerpt}${excerpt === text ? '' : '…'}\``;
}

function openerOf(kind: TokenKind): string | undefined {
  const openers: [string, TokenKind[]][] = [
    ['`if`', [Kind.Then, Kind.Elif, Kind.Else, Kind.Fi]],
    ['loop', [Kind.Do, Kind.Done]],
    ['`case`', [Kind.Esac, Kind.CaseTerminator]],
    ['`for` or `case`', [Kind.In]],
    ['`(`', [Kind.CloseParen]],
    ['`{`', [Kind.CloseBrace]],
    ['`[[`', [Kind.CloseTest]],
  ];
  return openers.find(([, kinds]) => kinds.includes(kind))?.[0];
}

/** Says why a token cannot stand where a list is being read. */
export function strayMessage(token: Token, source: string, isInCaseItem: boolean): string {
  const kind = token.tokenType;
  if (kind === Kind.CloseParen && isInCaseItem) return 'this `)` ends a pattern, but the item before it has no `;;`';
  const name = describe(token, source);
  const opener = openerOf(kind);
  if (opener) return `this ${name} matches no ${opener}`;

  switch (kind) {
    case Kind.And:
    case Kind.Or:
    case Kind.Pipe:
    case Kind.PipeBoth:
    case Kind.Semicolon:
    case Kind.Ampersand:
      return `${name} needs a command before it`;
    case Kind.OpenParen:
    case Kind.EmptyParens:
      return `${name} cannot stand here; quote it if it is meant as text`;
    default:
      return `${name} needs a \`;\` or a new line before it`;
  }
}

/** Explains a keyword that seems to stand in `text`, though the grammar did not find it there. */
export function keywordHint(keyword: string, text: string): string {
  if (!/^(?:[a-z]+|\})$/.test(keyword)) return '';
  const word = keyword === '}' ? '\\}' : keyword;
  if (new RegExp(`[\\s;]${word}\r`).test(text)) return ' (a carriage return after it makes it an ordinary word)';
  const isArgument = keyword !== 'in' && new RegExp(`[^\\s;&][ \\t]${word}(?![^\\s;])`).test(text);
  return isArgument ? ' (to count, it needs a `;` or a new line before it)' : '';
}
