// How to write a value so that this reader, dotenv and Compose all read it back.
import type { Quote } from './entries.js';

interface Spelling {
  quote: Quote;
  /** Matches a value that one of the readers would change. */
  unfit: RegExp;
}

/** From the best to the last resort. A `$` is syntax to Compose before a name, a brace or another `$`. */
const SPELLINGS: readonly Spelling[] = [
  // A shell can read this too.
  { quote: '', unfit: /[^\p{L}\p{N}_@%+=:,./-]/u },
  { quote: "'", unfit: /['\r\n]|\\$/ },
  // dotenv knows only `\n` and `\r`. Compose knows the escapes of C.
  { quote: '"', unfit: /"|\$[${A-Za-z_]|\\(?:[abfnrtv0$`\\\r\n]|$)/ },
  { quote: "'", unfit: /['\r]|\\$/ },
  { quote: '', unfit: /[#\r\n\x85\u2028\u2029]|^[\s'"`]|\s$|\$[${A-Za-z_]|\\\$/ },
  // Compose takes backslashes in pairs. dotenv may look for a later quote after any backslash.
  { quote: "'", unfit: /['\r]|(?<!\\)\\(?:\\\\)*$/ },
];

/** `value` with its quotes. The `preferred` quotes are kept if they fit. */
export function spell(value: string, preferred: Quote, mayBeBare: boolean): string {
  const fitting = SPELLINGS.filter(({ quote, unfit }) => (mayBeBare || quote !== '') && !unfit.test(value));
  const best = (preferred === '"' || preferred === "'") && !value.endsWith('\\') ? preferred : undefined;
  const quote = (fitting.find((spelling) => spelling.quote === best) ?? fitting[0])?.quote;
  if (quote === '' || quote === "'") return quote + value + quote;
  // Where nothing fits, this reader and Compose get the value, and dotenv keeps the added backslashes.
  const escaped = quote ? value : value.replace(/["$\\]/g, '\\$&');
  return `"${escaped.replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}
