// The dotenv package and Node's `parseEnv` cut `PASSWORD=a#b` at the `#` and pass over lines that they cannot read.
// This reader keeps every value whole, and refuses what it does not understand.
import { Failure, type Source } from '../failure.js';

const BLANKS_AND_COMMENTS = /(?:\s|#[^\r\n]*)*/y;
const NAME_AND_EQUALS = /(?:export[ \t]+)?([A-Za-z_][\w.-]*)[ \t]*=/y;
const OPENING_QUOTE = /[ \t]*(['"])/y;
const REST_OF_LINE = /[^\r\n]*/y;
/** As in a shell, `#` starts a comment only after a blank. */
const COMMENT = /[ \t]#/;

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r' };

/** The variables of an env file. No value is ever expanded, so a `$` is a `$`. */
export function parseEnvFile(source: Source): Map<string, string> {
  return new EnvFileReader(source).readAll();
}

class EnvFileReader {
  private at = 0;

  constructor(private readonly source: Source) {}

  readAll(): Map<string, string> {
    const variables = new Map<string, string>();
    for (this.take(BLANKS_AND_COMMENTS); this.at < this.source.text.length; this.take(BLANKS_AND_COMMENTS)) {
      const name = this.take(NAME_AND_EQUALS)?.[1];
      if (name === undefined) throw this.failure('this line is not NAME=value', this.at);
      const quote = this.take(OPENING_QUOTE)?.[1];
      variables.set(name, quote ? this.readQuoted(name, quote) : this.readUpToComment());
    }
    return variables;
  }

  private readQuoted(name: string, quote: string): string {
    const { text } = this.source;
    const start = this.at;
    let end = start;
    while (end < text.length && text[end] !== quote) end += quote === '"' && text[end] === '\\' ? 2 : 1;
    if (end >= text.length) throw this.failure(`the value of ${name} has no closing ${quote}`, start - 1);
    this.at = end + 1;
    if (this.readUpToComment() !== '') throw this.failure(`text follows the closing ${quote} of ${name}`, end + 1);

    const value = text.slice(start, end).replaceAll('\r\n', '\n');
    return quote === '"' ? value.replace(/\\([nr"\\$`])/g, (_, escaped: string) => ESCAPES[escaped] ?? escaped) : value;
  }

  private readUpToComment(): string {
    const [line = ''] = this.take(REST_OF_LINE) ?? [];
    const [value = ''] = line.split(COMMENT, 1);
    return value.trim();
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private failure(message: string, start: number): Failure {
    return new Failure(message, {
      code: 'bad-env-file',
      place: { source: this.source, start, end: start },
      secret: true,
    });
  }
}
