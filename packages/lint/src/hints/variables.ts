import { lastStartingBy } from '@quahog/excerpts';
import type { Node, Span } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Setting } from '../analysis/assignments.js';
import { settingsByName } from '../analysis/variable-facts.js';
import type { Tree } from '../engine/tree.js';
import { isPluralName, traitsOfBuiltIn, traitsOfName } from './names.js';
import { traitsOfText } from './text.js';
import { exchange, hasAny, hasOnly, Trait, unionOf, UNSPLITTABLE, type Traits } from './traits.js';
import { traitsOfUsage } from './usage.js';

/** How many variables a value is followed through, as in `a=$b; b=$c`. */
const LONGEST_CHAIN = 12;

interface History {
  /** From each setting on, in source order, the stretch in which the value is sure not to split. */
  stretches: Span[];
  traits: Traits;
  isInteger: boolean;
}

/** The traits of each variable: from what the script and its file set it to, and then from its name and its uses. */
export class Variables {
  private readonly histories = new Map<string, History>();
  private readonly inherited = new Map<string, Traits>();
  private readonly hints = new Map<string, Traits>();
  private readonly usages = new Map<string, Traits>();

  private depth = 0;

  constructor(
    private readonly tree: Tree,
    private readonly givenBy: (setting: Setting) => Traits,
  ) {}

  settingsOf(name: string): readonly Setting[] {
    return settingsByName(this.tree).get(name) ?? [];
  }

  /** For the items of an array the name tells nothing, since it is the name of them all. */
  at(name: string, offset: number, isItem = false): Traits {
    const history = this.historyOf(name);
    const builtIn = traitsOfBuiltIn(name);
    if (builtIn === Trait.Plain || history?.isInteger) return Trait.Plain;
    if (history && offset < (history.stretches[lastStartingBy(history.stretches, offset)]?.end ?? 0)) {
      if (hasAny(history.traits, Trait.Plain)) return history.traits & (UNSPLITTABLE | Trait.Option);
    }
    const traits = (history?.traits ?? 0) | this.fromHost(name) || (builtIn ?? Trait.Unknown);
    return isItem ? traits : this.guess(name, traits);
  }

  /** Settles what the values leave open, by the variable's name and by how the script uses it. */
  guess(name: string, traits: Traits): Traits {
    if (hasOnly(traits, UNSPLITTABLE | Trait.Option) && traits !== Trait.Empty) return traits;
    const hints = this.hintsOn(name);
    if (hasAny(hints, Trait.Option)) return Trait.List;
    // `docs="$HOME/docs"` is one folder, in spite of its name.
    if (hasAny(hints, Trait.List)) return exchange(traits, ~(Trait.Plain | Trait.Single), Trait.List);
    if (hasAny(hints, Trait.Unclear)) return exchange(traits, Trait.Unknown | Trait.LikelySingle, Trait.Unclear);
    const withEmpty = hasAny(traits, Trait.Unknown | Trait.LikelySingle) ? traits | (hints & Trait.Empty) : traits;
    if (!hasAny(hints, Trait.LikelySingle)) return withEmpty;
    // A letter is too weak a name to outweigh the spaces in a value.
    const spaced = name.length > 1 ? exchange(withEmpty, Trait.Words | Trait.Unclear, Trait.Single) : withEmpty;
    return exchange(spaced, Trait.Unknown, Trait.LikelySingle);
  }

  /** Whether only its plural name makes a variable a list. The output of a command with such a name is one for sure. */
  isListByNameOnly(name: string): boolean {
    const [only, another] = this.settingsOf(name);
    if (!isPluralName(name) || another || (only && takesOutput(only))) return false;
    const given = (this.historyOf(name)?.traits ?? 0) | this.fromHost(name);
    return hasOnly(given, Trait.Unknown | Trait.LikelySingle | Trait.Plain) && !hasAny(this.usageOf(name), Trait.List);
  }

  /** The end of the list that a command is in: up to there, what comes later runs only if the command did. */
  reachOf(by: Node): number {
    const owner = this.tree.parentOf(by);
    if (!owner || owner.type === 'Pipeline' || owner.type === 'Background') return by.end;
    return owner.type === 'AndOr' && owner.commands[0] === by ? this.reachOf(owner) : owner.end;
  }

  /** While it is worked out, as for `a=$a/b`, a history holds the settings so far. */
  private historyOf(name: string): History | undefined {
    const known = this.histories.get(name);
    if (known || this.depth === LONGEST_CHAIN || this.settingsOf(name).length === 0) return known;
    const history: History = { stretches: [], traits: 0, isInteger: false };
    this.histories.set(name, history);
    this.depth++;
    for (const setting of this.settingsOf(name)) this.record(setting, history);
    this.depth--;
    return history;
  }

  private record(setting: Setting, history: History): void {
    const { name, by, start, to, appends } = setting;
    const traits = this.givenBy(setting) | (appends ? this.at(name, start, true) : 0);
    // Where this setting may not have run, the one before it still holds.
    const reach = Math.max(this.reachOf(by), history.stretches.at(-1)?.end ?? 0);
    history.stretches.push({ start, end: hasOnly(traits, UNSPLITTABLE | Trait.Option) ? reach : start });
    history.traits |= traits;
    history.isInteger ||= to === 'integer';
  }

  private hintsOn(name: string): Traits {
    // `$1` is another value in each function.
    if (/^\W|^\d/.test(name)) return 0;
    const hints = this.hints.get(name) ?? traitsOfName(name) | this.usageOf(name);
    this.hints.set(name, hints);
    return hints;
  }

  private usageOf(name: string): Traits {
    const usage = this.usages.get(name) ?? traitsOfUsage(this.tree, name);
    this.usages.set(name, usage);
    return usage;
  }

  /** What `ENV`, `env:` and the like set the variable to. It is 0 where they do not. */
  private fromHost(name: string): Traits {
    const traits =
      this.inherited.get(name) ??
      unionOf(this.tree.snippet.start?.valuesOf?.(name) ?? [], (value) =>
        traitsOfText(value, value.includes(HOLE) ? [Trait.Unknown] : []),
      );
    this.inherited.set(name, traits);
    return traits;
  }
}

function takesOutput({ to }: Setting): boolean {
  const first = typeof to === 'string' ? undefined : to[0]?.find(({ start, end }) => end > start);
  return (first?.type === 'DoubleQuoted' ? first.parts[0] : first)?.type === 'CommandSubstitution';
}
