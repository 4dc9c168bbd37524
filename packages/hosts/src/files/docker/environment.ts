import { staticValue } from '@quahog/ast';
import { lastStartingBy } from '@quahog/excerpts';
import { HOLE, PLAIN_WORD } from '@quahog/semantic';
import type { SnippetStart } from '../../snippets/snippet.js';
import { environmentOf, fillReferences } from '../../snippets/variables.js';
import type { Instruction } from './instructions.js';
import { wordsOf } from './words.js';

const PLATFORM_ARGUMENT = /^(?:TARGET|BUILD)(?:PLATFORM|OS|ARCH|VARIANT)$/;

/** Arguments that are built from each other can double in length with each line. */
const LONGEST_IMAGE = 1000;

const MOST_BASES = 64;

interface Declaration {
  /** That of its instruction. */
  start: number;
  isArgument: boolean;
  values: readonly string[];
}

/** The `ENV` and `ARG` instructions of one stage, or the `ARG`s before the first. */
export class Scope {
  private readonly declarations = new Map<string, Declaration[]>();

  constructor(
    private readonly global?: Scope,
    /** The stage that this one starts from. */
    private readonly base?: Scope,
  ) {}

  declare(instruction: Instruction): void {
    const { start, keyword } = instruction;
    for (const [name, value] of settingsOf(instruction)) {
      // `ENV A=$A` only passes on the value that it has.
      const isSame = value === `$${name}` || value === `\${${name}}`;
      const kept = isSame ? this.find(name, start)?.values : undefined;
      const values = kept ?? (value === undefined ? this.defaultsOf(name) : [value]);
      const earlier = this.declarations.get(name) ?? [];
      // An `ENV` outranks an `ARG` of the same name, whichever comes first, and also from the base stage.
      if (keyword === 'ENV' || this.find(name, start)?.isArgument !== false) {
        earlier.push({ start, isArgument: keyword === 'ARG', values });
      }
      this.declarations.set(name, earlier);
    }
  }

  /** The state in which an instruction starts. Only a `RUN` sees arguments; the rest runs in the container. */
  startOf({ keyword, start }: Instruction): SnippetStart {
    const isBuild = keyword === 'RUN';
    const found = (name: string) => this.find(name, isBuild ? start : Infinity);
    const whyMissing = (name: string) => {
      const declaration = found(name);
      if (declaration?.isArgument && !isBuild)
        return `an \`ARG\` is gone when the container starts; add \`ENV ${name}=$${name}\``;
      const isGlobal = PLATFORM_ARGUMENT.test(name) || this.global?.declarations.has(name);
      return !declaration && isGlobal
        ? `this stage does not declare it; add \`ARG ${name}\` after its \`FROM\``
        : undefined;
    };
    return { valuesOf: environmentOf((name) => (whyMissing(name) ? [] : (found(name)?.values ?? []))), whyMissing };
  }

  /** `ARG NAME` alone takes the value from before the first stage, or from the command line. */
  private defaultsOf(name: string): readonly string[] {
    if (PLATFORM_ARGUMENT.test(name)) return name.endsWith('VARIANT') ? ['', PLAIN_WORD] : [PLAIN_WORD];
    return this.global?.find(name, Infinity)?.values ?? ['', HOLE];
  }

  private find(name: string, offset: number, level = 0): Declaration | undefined {
    const own = this.declarations.get(name) ?? [];
    const inherited = () => (level < MOST_BASES ? this.base?.find(name, Infinity, level + 1) : undefined);
    return own[lastStartingBy(own, offset - 1)] ?? inherited();
  }
}

/** Makes a function that fills in the defaults of the `ARG`s before the first `FROM`, as each `FROM` does. */
export function globalArgumentsOf(instructions: readonly Instruction[]): (text: string) => string {
  const defaults = new Map<string, string>();
  const fillIn = (text: string) =>
    fillReferences(text, ({ name, operator, word }) => {
      const value = defaults.get(name);
      if (operator?.endsWith('+')) return value ? word : '';
      if (operator?.endsWith('-')) return value || word;
      return operator ? undefined : value;
    });
  for (const instruction of instructions) {
    if (instruction.keyword === 'FROM') break;
    for (const [name, value] of settingsOf(instruction)) {
      if (value !== undefined) defaults.set(name, fillIn(value).slice(0, LONGEST_IMAGE));
    }
  }
  return fillIn;
}

function settingsOf({ keyword, operands }: Instruction): [name: string, value: string | undefined][] {
  if (keyword !== 'ENV' && keyword !== 'ARG') return [];
  const words = wordsOf(operands.text).map((word) => staticValue(word) ?? '');
  const [first = '', ...rest] = words;
  // The old form is `ENV name the value`.
  if (keyword === 'ENV' && !first.includes('=')) return [[first, rest.join(' ')]];
  return words.map((word) => {
    const [name = '', value] = word.split(/=(.*)/s);
    return [name, value];
  });
}
