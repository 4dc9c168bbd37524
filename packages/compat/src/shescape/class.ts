import { escaperFor, locate, onWindows, shellProgram } from './detect.js';
import type { Escaper } from './escaper.js';
import { ownOptions, type ShescapeOptions } from './options.js';
import { clean, enclose, escapeBare, toText, type Stringable } from './text.js';
import { UNIX_FLAG } from './unix.js';
import { WINDOWS_FLAG } from './windows.js';

function installedEscaper(program: string): Escaper {
  const path = locate(program);
  if (path === undefined) throw new Error(`No executable could be found for ${program}`);
  return escaperFor(path);
}

function expectList(args: readonly Stringable[]): readonly Stringable[] {
  if (!Array.isArray(args)) throw new TypeError('Shescape requires argument lists to be an array');
  return args;
}

/** The API of shescape 2 and 3. The shell is looked up once, by the constructor. */
export class Shescape {
  /** Absent with `shell: false`. */
  readonly #escaper: Escaper | undefined;
  readonly #flagProtection: boolean;

  constructor(options: ShescapeOptions = {}) {
    const { shell, flagProtection = true } = ownOptions(options);
    this.#escaper = shell === false ? undefined : installedEscaper(shellProgram(shell));
    this.#flagProtection = Boolean(flagProtection);
  }

  /** `arg` made safe to stand outside quotes, or with `shell: false` to be passed straight to a program. */
  escape(arg: Stringable): string {
    if (this.#escaper) return escapeBare(arg, this.#escaper, this.#flagProtection);
    const flagPrefix = onWindows() ? WINDOWS_FLAG : UNIX_FLAG;
    return clean(arg, false, this.#flagProtection ? flagPrefix : undefined);
  }

  escapeAll(args: readonly Stringable[]): string[] {
    return expectList(args).map((arg) => this.escape(arg));
  }

  /** `arg` in the shell's quotes. */
  quote(arg: Stringable): string {
    const text = toText(arg);
    if (!this.#escaper) throw new Error('Quoting is not supported when no shell is used');
    return enclose(text, this.#escaper, this.#flagProtection);
  }

  quoteAll(args: readonly Stringable[]): string[] {
    return expectList(args).map((arg) => this.quote(arg));
  }
}
