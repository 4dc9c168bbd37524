import { removeQuotes, type ArrayValue, type Node, type Parameter, type Word, type WordPart } from '@quahog/lexer';
import { HOLE, isKnownText, isPositional, PLAIN_WORD, SOME_TEXT, type Definition } from '@quahog/semantic';
import type { Tree } from '../engine/tree.js';
import { isPattern } from '../queries/patterns.js';
import { isAlternative, listSignOf, type Expansion } from '../queries/splitting.js';
import { withoutDoubleQuotes } from '../queries/uses.js';
import { traitsOfBuiltIn } from './names.js';
import { Printed } from './printed.js';
import { traitsOfText } from './text.js';
import { exchange, hasAny, hasOnly, Trait, unionOf, UNSPLITTABLE, type Traits } from './traits.js';
import { guessFromName } from './usage.js';

const BY_KIND: Partial<Record<Definition['kind'], Traits>> = {
  input: Trait.Unknown,
  number: Trait.Plain,
  unset: Trait.Empty,
};

const analyse = (tree: Tree) => new Values(tree);

/** What the text of a snippet tells of the values in it. */
export function valuesIn(tree: Tree): Values {
  return tree.once(analyse);
}

/** How many variables a value is followed through, as in `a=$b; b=$c`. */
const LONGEST_CHAIN = 12;

export class Values {
  private readonly given = new Map<Definition, Traits>();
  private readonly printed = new Printed((word) => this.ofParts(word.parts));
  private depth = 0;

  constructor(private readonly tree: Tree) {}

  of(expansion: Expansion): Traits {
    return expansion.type === 'Parameter' ? this.ofParameter(expansion) : this.printed.byList(expansion.body);
  }

  /** The traits of the items of `$@` or of an array, unless they come from outside the script. */
  ofItemsIn(list: Parameter): Traits | undefined {
    const definitions = this.tree.stateAt(list).definitionsOf(list.subscript ? list.name : '@');
    if (list.subscript) return definitions.some(({ node }) => node) ? this.of(list) : undefined;
    const isInFunction = [...this.tree.ancestorsOf(list)].some(({ type }) => type === 'FunctionDefinition');
    return isInFunction
      ? unionOf(definitions, (each) => (each.words ? this.givenBy(each, '@') : 0)) || Trait.Unknown
      : undefined;
  }

  /** Whether `IFS` may name a separator such as `.` or `,`. */
  hasSeparatorAt(node: Node): boolean {
    return this.tree
      .stateAt(node)
      .definitionsOf('IFS')
      .some(({ parts = [] }) => /\S/.test(removeQuotes(parts, () => '')));
  }

  /** What reaches an expansion. That it may be something unknown too is left out: this is a guess of what is meant. */
  ofVariable(use: Parameter): Traits {
    const { name } = use;
    const builtIn = traitsOfBuiltIn(name);
    if (builtIn === Trait.Plain || this.tree.model.isDeclaredWith(name, 'i')) return Trait.Plain;
    const definitions = this.tree.stateAt(use).definitionsOf(name);
    return this.ofDefinitions(definitions, name) || (builtIn ?? Trait.Unknown);
  }

  private ofDefinitions(definitions: readonly Definition[], name: string): Traits {
    if (isPositional(name))
      return unionOf(definitions, ({ words }) => traitsAsWritten(words?.[Number(name) - 1])) | Trait.Unknown;
    return unionOf(definitions, (definition) => this.givenBy(definition, name));
  }

  private givenBy(definition: Definition, name: string): Traits {
    const { kind, node, parts = [], words, before } = definition;
    if (kind === 'start') {
      const texts = this.tree.snippet.start?.valuesOf?.(name) ?? [];
      return unionOf(texts, (text) =>
        traitsOfText(
          text.replaceAll(SOME_TEXT, HOLE),
          isKnownText(text.replaceAll(PLAIN_WORD, '')) ? [] : [Trait.Unknown],
        ),
      );
    }
    if (kind !== 'text' && kind !== 'fields') return BY_KIND[kind] ?? 0;
    if (!this.given.has(definition) && this.depth < LONGEST_CHAIN) {
      // Set first, because a value may be made of itself.
      this.given.set(definition, 0);
      this.depth++;
      const old = before && node ? this.ofDefinitions(this.tree.stateAt(node).definitionsOf(name), name) : 0;
      const own = words
        ? unionOf(words, (word) => this.ofItems(word))
        : (traitsOfJoining(name, parts) ?? this.ofParts(parts)) || Trait.Empty;
      this.given.set(definition, own | old);
      this.depth--;
    }
    return this.given.get(definition) ?? Trait.Unknown;
  }

  /** The traits of each item that a word becomes, as an argument or in an array. */
  private ofItems(word: Word): Traits {
    if (isPattern(word)) return Trait.Single;
    const traits = this.ofParts(word.parts);
    if (!word.parts.every(({ type }) => /^(?:Literal|Parameter|CommandSubstitution)$/.test(type))) return traits;
    // What was split once does not split again, unless the separators were others then.
    if (this.hasSeparatorAt(word)) return hasOnly(traits, UNSPLITTABLE) ? Trait.Plain : Trait.Unknown;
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
    const { name, prefix, operator, operands: [first, second] = [] } = parameter;
    if (prefix === '#') return Trait.Plain;
    if (prefix === '!') return guessFromName(this.tree, name, Trait.Unknown) & Trait.List || Trait.Unknown;
    if (isAlternative(parameter)) return this.ofParts(first?.parts ?? []) | Trait.Empty;
    // For the items of an array the name tells nothing, since it is the name of them all.
    const given = this.ofVariable(parameter);
    const traits = parameter.subscript ? given : guessFromName(this.tree, name, given);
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
  const inner = withoutDoubleQuotes(parts);
  const parameters = inner.filter((part) => part.type === 'Parameter');
  if (parameters.some(listSignOf)) return Trait.Words;
  const isSpaced = inner.some((part) => 'value' in part && /\s/.test(part.value));
  return isSpaced && parameters.some((parameter) => parameter.name === name) ? Trait.List : undefined;
}

/** Whether a caller writes out a list or a pattern for `$1` or the like, as in `f "-a -b"`. */
function traitsAsWritten(word: Word | undefined): Traits {
  if (!word || word.parts.every(({ type }) => type === 'Literal')) return 0;
  const traits = traitsOfText(
    removeQuotes(word.parts, () => HOLE),
    [Trait.Unknown],
  );
  return exchange(traits, Trait.Words, Trait.Unclear) & (Trait.List | Trait.Pattern | Trait.Unclear);
}
