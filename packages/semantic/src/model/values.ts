import { fixedText, isName, type Parameter, type Word, type WordPart } from '@quahog/lexer';
import { countOf } from '../arguments/argument.js';
import { HOLE } from '../arguments/source.js';
import type { Pass } from '../flow/pass.js';
import { asChecked, type Definition } from '../state/definition.js';
import { PLAIN_WORD, SOME_TEXT, type Start } from '../state/start.js';
import { keyOf, type State } from '../state/state.js';
import type { Reaching } from './reaching.js';
import { concatenated, fewTexts, filledTexts, mayBeEmptyText, type Texts } from './texts.js';

/** The parameters that the shell keeps as a number or as one word, whatever is assigned to them. */
const KEPT_PLAIN = /^(?:[#?$]|BASH_SUBSHELL|BASHPID|EPOCH(?:REALTIME|SECONDS)|LINENO|OPTIND|PPID|S?RANDOM|SECONDS)$/;

/** Those that it keeps changing to any text. */
const KEPT_CHANGING =
  /^(?:[-!_@*]|BASH_(?:ARG[CV]|COMMAND|LINENO|REMATCH|SOURCE)|FUNCNAME|MAPFILE|OLDPWD|OPTARG|PIPESTATUS|REPLY)$/;

/** Whether the shell itself changes a variable as the script runs. */
export function isKeptByShell(name: string): boolean {
  return KEPT_PLAIN.test(name) || KEPT_CHANGING.test(name);
}

/** How deep a value is followed, through variables as in `a=$b; b=$c` and through the words inside words. */
const MOST_DEPTH = 96;

export interface Value {
  /** The values that it may have if it is set. */
  texts: Texts;
  mayBeUnset: boolean;
}

const ANYTHING: Value = { texts: [HOLE], mayBeUnset: true };
const given = (texts: Texts): Value => ({ texts, mayBeUnset: false });

/** Works out what definitions and words give, when it is first asked. */
export class Values {
  private readonly known = new Map<Definition, Texts>();
  private readonly arguments = new Map<Word, Definition>();
  private depth = 0;

  constructor(
    private readonly pass: Pass,
    private readonly reaching: Reaching,
    private readonly start: Start,
  ) {}

  /** Those of `$1` and the like are the ones of the whole list. */
  definitionsAt(state: State, name: string): readonly Definition[] {
    if (!isPositional(name)) return this.reaching.at(state, name);
    const lists = this.reaching.at(state, '@');
    const isChecked = this.reaching.inOwner(state, name).every((definition) => definition.isChecked);
    return isChecked ? lists.map(asChecked) : lists;
  }

  ofVariable(state: State, name: string): Value {
    if (KEPT_PLAIN.test(name)) return given([PLAIN_WORD]);
    if (name === '0' || name === 'PWD') return given([SOME_TEXT]);
    if (KEPT_CHANGING.test(name) || this.pass.hasAttribute(name, 'n')) return ANYTHING;
    const values = this.definitionsAt(state, name).map((definition) => {
      const value = this.givenBy(definition, name);
      return definition.isChecked ? given(filledTexts(value.texts)) : value;
    });
    return {
      texts: fewTexts(values.flatMap(({ texts }) => texts)),
      mayBeUnset: values.some(({ mayBeUnset }) => mayBeUnset),
    };
  }

  /** What some parts expand to, before any splitting and matching. */
  ofParts(parts: readonly WordPart[], isQuoted = false): Texts {
    this.depth++;
    const texts = concatenated(parts.map((part, index) => this.ofPart(part, isQuoted, index === 0)));
    this.depth--;
    return texts;
  }

  givenBy(definition: Definition, name: string): Value {
    const { kind, words = [], before } = definition;
    if (kind === 'lost') return given([]);
    if (kind === 'start') {
      const texts = this.start.valuesOf?.(name) ?? [];
      return texts.length > 0 ? given(texts) : ANYTHING;
    }
    if (kind === 'unset') {
      // In Bash, a function that unsets a local of its caller uncovers the variable behind it.
      const key = keyOf('local', name);
      const mayUncover =
        before && before.frame.owner !== this.pass.root && !before.isSurelyOn(key) && this.pass.definitions.has(key);
      // What was set for one call also shows through a new local, and hides a variable until it is unset.
      return mayUncover || this.pass.lent.has(name) ? ANYTHING : { texts: [], mayBeUnset: true };
    }
    if (definition.isElement || kind === 'unknown') return ANYTHING;
    if (!isName(name)) return kind === 'fields' ? this.ofArgument(words, Number(name)) : ANYTHING;
    if (kind === 'number') return given([PLAIN_WORD]);
    // An array may be empty, and these attributes change what is assigned.
    const isChanged = /[cilu]/.test(this.pass.attributes.get(name) ?? '');
    if (definition.parts?.some(({ type }) => type === 'ArrayValue') || kind === 'input') return ANYTHING;
    return given(isChanged ? [HOLE] : this.remembered(definition, name));
  }

  private remembered(definition: Definition, name: string): Texts {
    if (!this.known.has(definition) && this.depth < MOST_DEPTH) {
      // Set first, because in a loop a value may be made of itself.
      this.known.set(definition, [HOLE]);
      this.depth++;
      const { parts = [], words, before } = definition;
      const old = before ? [orEmpty(this.ofVariable(before, name))] : [];
      const fields = words?.flatMap((word) => (countOf(word) === 'one' ? this.ofParts(word.parts) : HOLE));
      this.known.set(definition, fields ? fewTexts(fields) : concatenated([...old, this.ofParts(parts)]));
      this.depth--;
    }
    return this.known.get(definition) ?? [HOLE];
  }

  private ofArgument(words: readonly Word[], position: number): Value {
    if (words.slice(0, position).some((word) => countOf(word) !== 'one' || fixedText(word.parts)?.includes(HOLE)))
      return ANYTHING;
    const word = words[position - 1];
    if (!word) return { texts: [], mayBeUnset: true };
    const definition = this.arguments.get(word) ?? { kind: 'text', parts: word.parts };
    this.arguments.set(word, definition);
    return given(this.remembered(definition, ''));
  }

  private ofPart(part: WordPart, isQuoted: boolean, isFirst: boolean): Texts {
    switch (part.type) {
      case 'Literal': {
        const tildes = isFirst ? /(?<=^|[:=])~[^/:]*/g : /(?<=:)~[^/:]*/g;
        return [isQuoted ? part.value : part.value.replace(tildes, SOME_TEXT)];
      }
      case 'Escaped':
      case 'SingleQuoted':
      case 'AnsiCQuoted':
        return [part.value];
      case 'Continuation':
        return [''];
      case 'DoubleQuoted':
        return this.ofParts(part.parts, true);
      case 'ArithmeticExpansion':
      case 'ProcessSubstitution':
        return [PLAIN_WORD];
      case 'Parameter':
        return this.ofParameter(part, isQuoted);
      default:
        return [HOLE];
    }
  }

  private ofParameter(node: Parameter, isQuoted: boolean): Texts {
    const { name, prefix, subscript, operator, operands: [operand] = [] } = node;
    const state = this.pass.visits.get(node)?.state;
    if (prefix === '#') return [PLAIN_WORD];
    if (!state || prefix || subscript) return [HOLE];
    const value = this.ofVariable(state, name);
    if (!operator) return orEmpty(value);
    const [, colon, sign] = /^(:?)([-=?+])$/.exec(operator) ?? [];
    if (!sign) return [HOLE];
    const present = colon ? filledTexts(value.texts) : value.texts;
    const mayBeAbsent = value.mayBeUnset || (!!colon && value.texts.some(mayBeEmptyText));
    const word = this.ofParts(operand?.parts ?? [], isQuoted);
    if (sign === '+') return [...(present.length > 0 ? word : []), ...(mayBeAbsent ? [''] : [])];
    return [...present, ...(mayBeAbsent && sign !== '?' ? word : [])];
  }
}

function orEmpty({ texts, mayBeUnset }: Value): Texts {
  return mayBeUnset && !texts.includes(HOLE) ? [...texts, ''] : texts;
}

export function isPositional(name: string): boolean {
  return /^[1-9]/.test(name);
}
