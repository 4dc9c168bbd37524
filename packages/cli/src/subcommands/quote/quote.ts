// Scripts call this in loops, so it must load neither the grammar nor the linter.
import { join, quote, type QuoteOptions } from '@quahog/quote/quoting';
import { reading } from '../../failure.js';
import { decodeUtf8, encode, STRAY_BYTE } from '../../io/encoding.js';
import { writeOutput } from '../../io/output.js';
import { visible } from '../../io/visible.js';

export interface QuoteFlags extends QuoteOptions {
  debug?: boolean;
}

export function runQuote(args: string[], { debug, ...options }: QuoteFlags): void {
  if (debug) process.stderr.write(args.map((arg, index) => `debug: ${index + 1}: [${visible(arg)}]\n`).join(''));
  // xargs runs its command once even for no input, and shell-quote(1) prints nothing then.
  if (args.length === 0) return;
  // `join` does not say which argument it refuses. Quoting them one by one does, and it also takes bytes.
  const words = args.map((text, index) =>
    reading({ name: `<argument ${index + 1}>`, text }, () => quoteExactly(text, options)),
  );
  writeOutput(`${args.some((arg) => STRAY_BYTE.test(arg)) ? words.join(' ') : join(args, options)}\n`);
}

function quoteExactly(text: string, options: QuoteOptions): string {
  return STRAY_BYTE.test(text) ? decodeUtf8(quote(encode(text), options)) : quote(text, options);
}
