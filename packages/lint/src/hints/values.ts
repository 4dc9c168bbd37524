import { lastStartingBy } from '@quahog/excerpts';
import { removeQuotes, type ArrayValue, type Parameter, type Span, type Word, type WordPart } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import type { Setting } from '../analysis/assignments.js';
import type { Tree } from '../engine/tree.js';
import { isPattern } from '../queries/patterns.js';
import { isAlternative, listSignOf, type Expansion } from '../queries/splitting.js';
import { Calls } from './calls.js';
import { Printed } from './printed.js';
import { traitsOfText } from './text.js';
import { exchange, hasAny, hasOnly, Trait, unionOf, UNSPLITTABLE, type Traits } from './traits.js';
import { Variables } from './variables.js';

const analyse = (tree: Tree) => new Values(tree);

/** What the text of a snippet tells of the values in it. */
export function valuesIn(tree: Tree): Values {
  return tree.once(analyse);
}

export class Values {
  readonly variables: Variables;
  private readonly calls: Calls;
  private readonly passed = new Map<unknown, Traits>();
  private readonly printed = new Printed((word) => this.ofParts(word.parts));
  /** From each setting of `IFS` on, the stretch in which it names a separator. */
  private readonly separated: Span[];

  constructor(private readonly tree: Tree) {
    this.calls = new Calls(tree);
    this.variables = new Variables(tree, (setting) => this.givenBy(setting));
    this.separated = this.variables.settingsOf('IFS').map(({ by, start, to }) => {
      const isSeparator = typeof to !== 'string' && to.some((parts) => /\S/.test(removeQuotes(parts, () => '')));
      return { start, end: isSeparator ? this.variables.reachOf(by) : start };
    });
  }

  of(expansion: Expansion): Traits {
    return expansion.type === 'Parameter' ? this.ofParameter(expansion) : this.printed.byList(expansion.body);
  }

  /** The traits of the items of `$@` or of an array, unless they come from outside the script. */
  ofItemsIn(list: Parameter): Traits | undefined {
    if (list.subscript) return this.variables.settingsOf(list.name).length > 0 ? this.of(list) : undefined;
    const passed = this.calls.passedAround(list);
    if (!passed) return undefined;
    const traits = this.passed.get(passed) ?? unionOf(passed.flat(), (word) => this.ofItems(word));
    this.passed.set(passed, traits);
    return traits || Trait.Unknown;
  }

  /** Whether the last setting of `IFS` before `offset` names a separator such as `.` or `,`. */
  hasSeparatorAt(offset: number): boolean {
    return offset < (this.separated[lastStartingBy(this.separated, offset)]?.end ?? 0);
  }

  private givenBy({ name, by, to }: Setting): Traits {
    if (typeof to === 'string') return to === 'unknown' ? Trait.Unknown : Trait.Plain;
    const loop = this.tree.parentOf(by);
    if ((loop?.type === 'For' || loop?.type === 'Select') && loop.name === by) {
      return unionOf(loop.words ?? [], (word) => this.ofItems(word));
    }
    return unionOf(to, (parts) => traitsOfJoining(name, parts) ?? this.ofParts(parts)) || Trait.Empty;
  }

  /** The traits of each item that a word becomes, as an argument or in an array. */
  private ofItems(word: Word): Traits {
    if (isPattern(word)) return Trait.Single;
    const traits = this.ofParts(word.parts);
    if (!word.parts.every(({ type }) => /^(?:Literal|Parameter|CommandSubstitution)$/.test(type))) return traits;
    // What was split once does not split again, unless the separators were others then.
    if (this.separated.length > 0) return hasOnly(traits, UNSPLITTABLE) ? Trait.Plain : Trait.Unknown;
    return hasAny(traits, Trait.Pattern | Trait.Files) ? Trait.Single : Trait.Plain;
  }

  private ofParts(parts: readonly WordPart[]): Traits {
    const array = parts.find((part) => part.type === 'ArrayValue');
    if (array) return this.ofArray(array);
    const fillings: Traits[] = [];
    const text = removeQuotes(parts, (part) => {
      fillings.push(this.ofPart(part));
      return HOLE;
    });
    const holes = parts.filter((part) => part.type !== 'Parameter' && part.type !== 'CommandSubstitution');
    if (holes.some((part) => this.tree.sourceOf(part).includes(HOLE))) fillings.push(Trait.Unknown);
    return traitsOfText(text, fillings);
  }

  private ofPart(part: WordPart): Traits {
    if (part.type === 'Parameter' || part.type === 'CommandSubstitution') return this.of(part);
    return part.type === 'ArithmeticExpansion' || part.type === 'ProcessSubstitution' ? Trait.Plain : Trait.Unknown;
  }

  private ofArray({ elements }: ArrayValue): Traits {
    return unionOf(elements, (element) => {
      if (element.type === 'Comment') return 0;
      return element.type === 'Word' ? this.ofItems(element) : this.ofParts(element.value.parts);
    });
  }

  private ofParameter(parameter: Parameter): Traits {
    const { name, prefix, start, operator, operands: [first, second] = [] } = parameter;
    if (prefix === '#') return Trait.Plain;
    if (prefix === '!') return this.variables.guess(name, Trait.Unknown) & Trait.List || Trait.Unknown;
    if (isAlternative(parameter)) return this.ofParts(first?.parts ?? []) | Trait.Empty;
    const traits = /^[1-9]/.test(name)
      ? this.calls.traitsAt(Number(name), parameter)
      : this.variables.at(name, start, parameter.subscript !== undefined);
    if (operator?.startsWith('/') && second && /\s/.test(removeQuotes(second.parts, () => ''))) return Trait.List;
    if (!operator || !/[-=]$/.test(operator)) return traits;
    // A default shows what kind of value is expected.
    const fallback = this.ofParts(first?.parts ?? []);
    const isOneWord = hasOnly(fallback, Trait.Plain | Trait.Single | Trait.LikelySingle);
    return fallback | (isOneWord ? exchange(traits, Trait.Unknown, Trait.LikelySingle) & ~Trait.Empty : traits);
  }
}

/** For a value that is put together from others: `list="$list more"`, `list="more $list"` or `all=$*`. */
function traitsOfJoining(name: string, parts: readonly WordPart[]): Traits | undefined {
  const inner = parts.flatMap((part) => (part.type === 'DoubleQuoted' ? part.parts : [part]));
  const parameters = inner.filter((part) => part.type === 'Parameter');
  if (parameters.some(listSignOf)) return Trait.Words;
  const isSpaced = inner.some((part) => 'value' in part && /\s/.test(part.value));
  return isSpaced && parameters.some((parameter) => parameter.name === name) ? Trait.List : undefined;
}
