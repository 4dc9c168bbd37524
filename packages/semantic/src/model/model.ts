import { isName, type Node, type Script, type WordPart } from '@quahog/lexer';
import type { Source } from '../arguments/source.js';
import { Pass } from '../flow/pass.js';
import type { Reference } from '../flow/references.js';
import type { Definition } from '../state/definition.js';
import type { Start } from '../state/start.js';
import { keyOf } from '../state/state.js';
import { Point, type Lookups } from './point.js';
import { Reaching } from './reaching.js';
import type { Texts } from './texts.js';
import { Values, type Value } from './values.js';

export interface ModelOptions extends Start {
  /** Whether the shell is Bash. Default: it may be any sh. */
  isBash?: boolean | undefined;
  /** The associative arrays, for a text such as that of `trap`. Default: those that the script itself declares. */
  keyedArrays?: ReadonlySet<string> | undefined;
}

/** What a script does. It answers one question: what may be true when this command starts? */
export class Model {
  private readonly pass: Pass;
  private readonly lookups: Lookups;

  /** `source` holds the text that `script` was parsed from. */
  constructor(
    readonly script: Script,
    source: Source,
    options: ModelOptions = {},
  ) {
    this.pass = new Pass(script, source, options.isBash ?? false, options.keyedArrays);
    const reaching = new Reaching(this.pass);
    this.lookups = { reaching, values: new Values(this.pass, reaching, options), start: options };
  }

  /** Every place where a variable is named. */
  get references(): readonly Reference[] {
    return this.pass.references;
  }

  /** The commands that may assign anything: `eval`, `source`, and those with a computed name for a variable. */
  get unknowns(): readonly Node[] {
    return this.pass.unknowns;
  }

  /** The state when the script has run to its end. */
  get end(): Point {
    return new Point({ state: this.pass.state, isTested: false, order: Infinity }, this.lookups);
  }

  /** For a statement, an expansion of a variable, or a command substitution. */
  stateAt(node: Node): Point {
    const visit = this.pass.visits.get(node);
    return visit ? new Point(visit, this.lookups) : this.end;
  }

  /** Counts up as the script runs, from the first call for a function's body. It takes no account of branches. */
  orderOf(node: Node): number {
    return this.pass.visits.get(node)?.order ?? Infinity;
  }

  /** What the parts of a word may expand to, before any splitting and matching. */
  textsOf(parts: readonly WordPart[]): Texts {
    return this.lookups.values.ofParts(parts);
  }

  /** What one definition may give to a variable. */
  valueGivenBy(definition: Definition, name: string): Value {
    return this.lookups.values.givenBy(definition, name);
  }

  /** The definitions of a variable anywhere in the script. */
  definitionsOf(name: string): readonly Definition[] {
    return this.pass.definitions.get(name) ?? [];
  }

  /** The variables that the script sets or declares anywhere. */
  get variableNames(): string[] {
    return [...this.pass.definitions.keys()].filter(isName);
  }

  get functionNames(): string[] {
    return [...this.pass.functions.byName.keys()];
  }

  /** The options that the script turns on or off anywhere. */
  get optionNames(): string[] {
    const prefix = keyOf('option', '');
    return [...this.pass.definitions.keys()].flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
  }

  /** Whether the script declares a variable anywhere with this option of `declare`, such as `i` or `A`. */
  isDeclaredWith(name: string, letter: string): boolean {
    return this.pass.hasAttribute(name, letter);
  }
}
