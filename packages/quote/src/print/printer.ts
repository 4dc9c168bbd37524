import { Char, nodeTooDeep, type Comment, type Dialect, type Gap, type Span } from '@quahog/lexer';
import { AFTER_WORD, type Merges } from './merging.js';

export interface Settings {
  readonly dialect: Dialect;
  /** The escape character; empty if there is none. */
  readonly escape: string;
  readonly minimal: boolean;
  /** Set where the source has faults. What was parsed there is written as it stands, with no repair. */
  readonly broken: boolean;
  /** Whether a `)` closes the list being written. */
  readonly inParentheses: boolean;
  /** Whether a word that starts with `}` would close the list being written. */
  readonly inBraces: boolean;
  /** Whether an enclosing `<<-` strips the tabs before every line. */
  readonly tabsStripped: boolean;
  /** Whether this is inside a here-document, where Bash changes line ends before it reads any quotes. */
  readonly inHereDocument: boolean;
  readonly maxDepth: number;
}

/** A here-document that waits for the end of its line. */
export interface PendingBody {
  text: string;
  /** What the source left out because it ended here, and that must be added if more follows. */
  owed: string;
  isNew: boolean;
}

/** Whether a node was built and not parsed. */
export function isNew({ start, end }: Span): boolean {
  return !(end > start);
}

/** Writes tokens and gaps so that they read back as the same tokens, whatever an edit has done to their neighbours. */
export class Printer {
  text = '';
  /** `open`: in a command. `closed`: after a compound one, where only a closing word may follow without a `;`. */
  state: 'separated' | 'open' | 'closed' = 'separated';
  pending: PendingBody[] = [];
  /** What would run into the last token if no blank came between. */
  merges: Merges | undefined = undefined;
  owed = '';
  inComment = false;

  constructor(
    readonly settings: Settings,
    private depth = 0,
  ) {}

  /** A printer for text inside a word. */
  child(changes: Partial<Settings>): Printer {
    return new Printer({ ...this.settings, ...changes }, this.depth);
  }

  get escapeCode(): number {
    return this.settings.escape === '' ? Char.NoEscape : this.settings.escape.charCodeAt(0);
  }

  /** Calls `print` one level of nesting deeper. */
  nested<Result>(node: Span, print: () => Result): Result {
    const { maxDepth } = this.settings;
    if (++this.depth > maxDepth) throw nodeTooDeep(node, maxDepth);
    const result = print();
    this.depth--;
    return result;
  }

  write(text: string, merges?: Merges): void {
    if (text === '') return;
    if (this.inComment) this.newline();
    this.append(this.merges?.(text) ? ` ${text}` : text);
    this.merges = merges;
  }

  private append(text: string): void {
    if (text === '') return;
    this.text += this.owed + text;
    this.owed = '';
  }

  /** Ends the line, and writes the here-documents that waited for that. */
  newline(): void {
    this.append('\n');
    for (const { text, owed } of this.pending.splice(0)) {
      this.append(text);
      this.owed += owed;
    }
    this.inComment = false;
    this.merges = undefined;
    this.state = 'separated';
  }

  comment({ text }: Comment): void {
    const { commentEnd } = this.settings.dialect;
    if (commentEnd === 'input') this.merges = undefined;
    this.write(`#${commentEnd === 'line' ? text.replaceAll('\n', '\n#') : text}`);
    this.inComment = commentEnd === 'line';
  }

  gap(gap: Gap): void {
    if (typeof gap !== 'string') {
      for (const piece of gap) {
        if (typeof piece === 'string') this.gap(piece);
        else this.comment(piece);
      }
    } else if (gap.includes('\n')) {
      this.lines(gap);
    } else {
      this.blanks(gap);
    }
  }

  private blanks(text: string): void {
    if (text === '') return;
    this.merges = undefined;
    this.write(text);
  }

  private lines(gap: string): void {
    const { escape } = this.settings;
    const lines = gap.split('\n');
    const last = lines.pop() ?? '';
    for (const line of lines) {
      if (this.isContinued(line)) {
        this.blanks(line.slice(0, -1));
        if (this.inComment) this.newline();
        this.append(`${escape}\n`);
      } else {
        // After a comment, blanks would become part of it.
        if (!this.inComment) this.blanks(line);
        this.newline();
      }
    }
    this.blanks(last);
  }

  private isContinued(line: string): boolean {
    return this.settings.escape !== '' && line.endsWith(this.settings.escape);
  }

  endsLine(gap: Gap): boolean {
    return this.inComment || this.hasLineEnd(gap);
  }

  hasLineEnd(gap: Gap): boolean {
    return typeof gap !== 'string' || (gap.includes('\n') && this.joinLines(gap).includes('\n'));
  }

  /** Writes a gap in a place where a line cannot end. */
  inlineGap(gap: Gap | undefined, fallback = ' '): void {
    this.gap(gap === undefined || (this.hasLineEnd(gap) && !this.settings.broken) ? fallback : gap);
  }

  joinLines(text: string): string {
    return this.settings.escape === '' ? text : text.replaceAll(`${this.settings.escape}\n`, '');
  }

  /** `token` as it was written, if that is still the same token. */
  spell(written: Gap | undefined, token: string): string {
    return typeof written === 'string' && written !== token && this.joinLines(written) === token ? written : token;
  }

  /** A layout entry as its gap and its token. */
  divide(written: Gap): [gap: Gap, token: string] {
    const last = typeof written === 'string' ? written : written.at(-1);
    if (typeof last !== 'string') return [written, ''];
    let length = 0;
    while (/^[ \t\n]/.test(last.charAt(length)) || last.charAt(length + 1) === '\n') length++;
    const gap = last.slice(0, length);
    return [typeof written === 'string' ? gap : [...written.slice(0, -1), gap], last.slice(length)];
  }

  /** Writes a keyword or operator with the gap before it. One that the source lacked stays out. */
  token(written: Gap | undefined, token: string, fallbackGap = ' ', merges: Merges | undefined = AFTER_WORD): void {
    if (written !== '') {
      const [gap, text] = written === undefined ? [fallbackGap, token] : this.divide(written);
      this.gap(gap);
      this.write(this.spell(text, token), merges);
    }
    this.state = 'separated';
  }

  /** The text, with any here-documents that no line end has let out. */
  finish(): string {
    if (this.pending.some(({ text }) => text !== '')) this.newline();
    return this.text;
  }
}
