import type { Node, Parameter, Span, WordPart } from '@quahog/lexer';
import { HOLE } from '../engine/snippet.js';
import type { Tree } from '../engine/tree.js';
import { lastStartingBy } from '../excerpts/spans.js';
import { settingsIn, type Setting } from './assignments.js';

/** The parameters that the shell itself keeps as numbers. */
const NUMBERS = new Set(
  `# ? $ ! BASH_ARGC BASH_LINENO BASH_SUBSHELL BASHPID COLUMNS EPOCHREALTIME EPOCHSECONDS EUID HISTFILESIZE HISTSIZE
   LINENO LINES OPTIND PIPESTATUS PPID RANDOM SECONDS SHLVL SRANDOM UID`.split(/\s+/),
);

/** Whether `text` is one field that matches no file names, so that quotes around it change nothing. */
export function isPlainText(text: string): boolean {
  return text !== '' && !/[\s*?[]/.test(text) && !text.includes(HOLE);
}

interface History {
  /** In source order, each with the end of the stretch in which it is sure to have run. */
  settings: (Span & { isPlain: boolean })[];
  isAlwaysPlain: boolean;
  isInteger: boolean;
}

/**
 * Tells which variables are known to hold plain text: those that the script only ever sets to such text, and those
 * whose last setting before the use is plain and sure to have run.
 */
export class PlainValues {
  private readonly histories = new Map<string, History>();

  constructor(private readonly tree: Tree) {
    for (const setting of settingsIn(tree)) this.record(setting);
  }

  has({ name, prefix, start }: Parameter): boolean {
    if (prefix === '#') return true;
    return prefix === undefined && this.isPlainAt(name, start);
  }

  private isPlainAt(name: string, offset: number): boolean {
    if (NUMBERS.has(name)) return true;
    const history = this.histories.get(name);
    if (!history) return this.tree.snippet.isPlainVariable?.(name) ?? false;
    const last = history.settings[lastStartingBy(history.settings, offset)];
    return history.isInteger || history.isAlwaysPlain || (last !== undefined && last.isPlain && offset < last.end);
  }

  private record({ name, by, start, to, appends }: Setting): void {
    const isPlainValue = typeof to === 'string' ? to !== 'unknown' : to.every((parts) => this.isPlain(parts));
    const isPlain = isPlainValue && (!appends || this.isPlainAt(name, start));
    const history = this.histories.get(name) ?? { settings: [], isAlwaysPlain: true, isInteger: false };
    history.settings.push({ start, end: this.reachOf(by), isPlain });
    history.isAlwaysPlain &&= isPlain;
    history.isInteger ||= to === 'integer';
    this.histories.set(name, history);
  }

  private isPlain(parts: readonly WordPart[]): boolean {
    let isEmpty = true;
    for (const part of parts.flatMap((outer) => (outer.type === 'DoubleQuoted' ? outer.parts : [outer]))) {
      if (part.type === 'Continuation' || ('value' in part && part.value === '')) continue;
      const isPlain = 'value' in part ? isPlainText(part.value) : this.isPlainExpansion(part);
      if (!isPlain) return false;
      isEmpty = false;
    }
    return !isEmpty;
  }

  private isPlainExpansion(part: WordPart): boolean {
    return part.type === 'ArithmeticExpansion' || (part.type === 'Parameter' && this.has(part));
  }

  /** The end of the list that a command is in: up to there, what comes later runs only if the command did. */
  private reachOf(by: Node): number {
    const owner = this.tree.parentOf(by);
    if (!owner || owner.type === 'Pipeline' || owner.type === 'Background') return by.end;
    return owner.type === 'AndOr' && owner.commands[0] === by ? this.reachOf(owner) : owner.end;
  }
}
