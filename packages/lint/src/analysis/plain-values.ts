import { isPlainText, lastStartingBy } from '@quahog/hosts';
import type { Node, Parameter, Span, WordPart } from '@quahog/lexer';
import type { Tree } from '../engine/tree.js';
import { settingsIn, type Setting } from './assignments.js';

/** The parameters that the shell itself keeps as numbers or as letters. */
const KEPT_PLAIN = new Set(
  `# ? $ ! - BASH_ARGC BASH_LINENO BASH_SUBSHELL BASHPID COLUMNS EPOCHREALTIME EPOCHSECONDS EUID HISTFILESIZE HISTSIZE
   LINENO LINES OPTIND PIPESTATUS PPID RANDOM SECONDS SHLVL SRANDOM UID`.split(/\s+/),
);

type Kind = 'plain' | 'empty' | 'other';

interface History {
  /** From each setting on, in source order, the stretch in which the value is sure to be plain or empty. */
  stretches: Span[];
  kinds: Set<Kind>;
  isInteger: boolean;
}

/**
 * Tells which variables need no quotes: those that the script only ever sets to plain text, and those that are sure
 * to hold such text where they are used. One that is plain at times and empty at others is an optional flag, which
 * quotes would turn into an empty argument.
 */
export class PlainValues {
  private readonly histories = new Map<string, History>();

  constructor(private readonly tree: Tree) {
    for (const setting of settingsIn(tree)) this.record(setting);
  }

  has({ name, prefix, start }: Parameter): boolean {
    return prefix === '#' || (prefix === undefined && this.kindAt(name, start) === 'plain');
  }

  private kindAt(name: string, offset: number): Kind {
    const history = this.histories.get(name);
    if (KEPT_PLAIN.has(name) || history?.isInteger) return 'plain';
    if (!history) return this.tree.snippet.isPlainVariable?.(name) ? 'plain' : 'other';
    const { stretches, kinds } = history;
    if (kinds.has('other') && offset >= (stretches[lastStartingBy(stretches, offset)]?.end ?? 0)) return 'other';
    return kinds.has('plain') ? 'plain' : 'empty';
  }

  private record({ name, by, start, to, appends }: Setting): void {
    const given =
      typeof to !== 'string'
        ? to.map((parts) => this.kindOf(parts))
        : ([to === 'unknown' ? 'other' : 'plain'] as const);
    const kind = combine(appends ? [...given, this.kindAt(name, start)] : given);
    const history = this.histories.get(name) ?? { stretches: [], kinds: new Set(), isInteger: false };
    // Where this setting may not have run, the one before it still holds.
    const end = kind === 'other' ? start : Math.max(this.reachOf(by), history.stretches.at(-1)?.end ?? 0);
    history.stretches.push({ start, end });
    history.kinds.add(kind);
    history.isInteger ||= to === 'integer';
    this.histories.set(name, history);
  }

  private kindOf(parts: readonly WordPart[]): Kind {
    return combine(
      parts.map((part): Kind => {
        if (part.type === 'DoubleQuoted') return this.kindOf(part.parts);
        if (part.type === 'Continuation' || ('value' in part && part.value === '')) return 'empty';
        if (part.type === 'Parameter') return this.has(part) ? 'plain' : 'other';
        return part.type === 'ArithmeticExpansion' || ('value' in part && isPlainText(part.value)) ? 'plain' : 'other';
      }),
    );
  }

  /** The end of the list that a command is in: up to there, what comes later runs only if the command did. */
  private reachOf(by: Node): number {
    const owner = this.tree.parentOf(by);
    if (!owner || owner.type === 'Pipeline' || owner.type === 'Background') return by.end;
    return owner.type === 'AndOr' && owner.commands[0] === by ? this.reachOf(owner) : owner.end;
  }
}

function combine(kinds: readonly Kind[]): Kind {
  return kinds.includes('other') ? 'other' : kinds.includes('plain') ? 'plain' : 'empty';
}
