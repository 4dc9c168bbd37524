import { HOLE } from '@quahog/semantic';
import { distinct, environmentOf, type ValuesOf } from '../../snippets/variables.js';
import { MOST_LEVELS, nameIn, referencesIn, replaceReferences } from './references.js';
import type { Assignment, Statements } from './types.js';

/** The automatic variables, and the built-in ones that name a program or a folder. */
const BUILT_IN_WORDS = /^(?:[@<^+?*%|][DF]?|MAKE|CURDIR|HOME|PWD|SHELL|CC|CXX|CPP|AR|RM)$/;

const SHELL_SYNTAX = /[;&|()<>{}'"`\\#\n!]|\b(?:if|then|else|elif|fi|for|while|until|do|done|case|esac|in)\b/;

/** `@`, `$(if $(V),,@)` or `@echo CC;`: it stands before a command, and is no part of it. */
const PREFIX_VALUE = /^[@+-]+$|,\s*@\s*[,)]|^@.*(?:;|&&)$/;
const PREFIX_NAME = /^(?:Q|AT|HIDE|SILENT|NOECHO|QUIET\w*|AM_V_\w+)$/i;

/** What the assignments of a Makefile tell of its references. Nothing is evaluated, so any assignment may be the one. */
export class Variables {
  private readonly assignments = new Map<string, Assignment[]>();
  private readonly wordVerdicts = new Map<string, boolean>();
  private readonly prefixVerdicts = new Map<string, boolean>();
  private readonly values = new Map<string, readonly string[]>();
  /** What a recipe's shell gets in its environment. */
  readonly environment: ValuesOf;

  constructor({ assignments, exported, exportsAll }: Statements) {
    for (const assignment of assignments) {
      const known = this.assignments.get(assignment.name) ?? [];
      known.push(assignment);
      this.assignments.set(assignment.name, known);
    }
    const isExported = (name: string) =>
      exportsAll || exported.has(name) || this.assignedTo(name).some((one) => one.isExported);
    this.environment = environmentOf((name) => (isExported(name) ? this.valuesOf(name) : []));
  }

  assignedTo(name = ''): readonly Assignment[] {
    return this.assignments.get(name) ?? [];
  }

  /** The texts that a variable may have, with a hole for each reference in them. */
  valuesOf(name: string): readonly string[] {
    const values = this.values.get(name) ?? distinct(this.assignedTo(name).map(valueGivenBy));
    this.values.set(name, values);
    return values;
  }

  /** Whether a reference at the start of a recipe line only tells Make how to echo it, as `$(Q)` does. */
  isPrefix(reference: string): boolean {
    const name = nameIn(reference);
    if (name === undefined) return /^\$\(if [^@]*,@,?\)$/.test(reference);
    if (!this.prefixVerdicts.has(name)) {
      const values = this.assignedTo(name).flatMap(({ value }) => value || []);
      const verdict = values.length > 0 ? values.every((value) => PREFIX_VALUE.test(value)) : PREFIX_NAME.test(name);
      this.prefixVerdicts.set(name, verdict);
    }
    return this.prefixVerdicts.get(name) === true;
  }

  /** Whether a reference is sure to give one or more words, and no shell syntax. */
  givesWords(reference: string, level = 0): boolean {
    const name = nameIn(reference);
    if (name === undefined || level > MOST_LEVELS) return false;
    if (!this.wordVerdicts.has(name)) {
      // Set first, because a value may use the variable itself.
      this.wordVerdicts.set(name, false);
      const assigned = this.assignedTo(name);
      const isWords = ({ operator, value }: Assignment) =>
        operator !== '!=' &&
        value !== '' &&
        !SHELL_SYNTAX.test(replaceReferences(value, () => '')) &&
        [...referencesIn(value)].every(({ text }) => this.givesWords(text, level + 1));
      this.wordVerdicts.set(name, assigned.length > 0 ? assigned.every(isWords) : BUILT_IN_WORDS.test(name));
    }
    return this.wordVerdicts.get(name) === true;
  }
}

function valueGivenBy({ operator, value }: Assignment): string {
  if (operator === '!=') return HOLE;
  const text = replaceReferences(value, (reference) => (reference === '$$' ? '$' : HOLE));
  return operator === '+=' ? `${HOLE} ${text}` : text;
}
