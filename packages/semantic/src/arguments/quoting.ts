import { encodeAnsiC } from '@quahog/lexer';
import { quote } from '@quahog/quote';

/** The quoting that is in force at some place in a source. */
export type Quoting = 'bare' | 'single' | 'double' | 'ansi-c' | 'here-document' | 'verbatim';

export const OPENING_QUOTE: Partial<Record<Quoting, string>> = { single: "'", double: '"', 'ansi-c': "$'" };
export const CLOSING_QUOTE: Partial<Record<Quoting, string>> = { single: "'", double: '"', 'ansi-c': "'" };

/** `text` as it is written where `quoting` is in force. */
export function spelled(text: string, quoting: Quoting): string {
  switch (quoting) {
    case 'bare':
      return /^[\w./:@+=-]*$/.test(text) ? text : quote(text);
    case 'single':
      return text.replaceAll("'", "'\\''");
    case 'double':
      return text.replace(/[$`"\\]/g, '\\$&');
    case 'here-document':
      return text.replace(/[$`\\]/g, '\\$&');
    case 'ansi-c':
      return encodeAnsiC(text);
    case 'verbatim':
      return text;
  }
}
