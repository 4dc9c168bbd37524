import type { Node } from '@quahog/lexer';
import { functionsIn, isBuiltin, type Argument, type FoundCalls } from '@quahog/semantic';
import { LOSES_OPTIONS, mayLoseOptions } from '../codemods/own-arguments.js';
import { UNWRITABLE, type Plan } from '../plans/targets.js';
import { comparableValue, spellingOf, writtenWords } from '../plans/values.js';
import { fitOf } from './fit.js';
import { capturedWords, isWrapped, type Found } from './matches.js';
import type { Pattern } from './pattern.js';
import type { Replacement, Token } from './replacement.js';
import { wordEdits, type Captures } from './word-edits.js';

export class Planner {
  private functions: Set<string> | undefined;

  constructor(
    private readonly parsed: FoundCalls,
    private readonly pattern: Pattern,
    private readonly replacement: Replacement,
  ) {}

  plan(found: Found): Plan {
    const fit = fitOf(found, this.pattern, this.replacement);
    if ('refusal' in fit) return fit;
    const captures = capturedWords(found);
    const commands = commandsOf(this.replacement.tokens, captures);
    const reason =
      this.objection(found, commands) ??
      objectionOfWrapper(found, commands) ??
      objectionToTarget(this.replacement.tokens, captures);
    if (reason) return { refusal: reason };

    const stages = found.stages.map(({ bindings }) => bindings);
    const runs =
      'whole' in fit
        ? [{ stages, tokens: fit.whole }]
        : fit.byStage.map((tokens, index) => ({ stages: stages.slice(index, index + 1), tokens }));
    const written = runs.map((run) => {
      const [first, ...others] = writtenWords(run.stages.flat().flatMap(({ words }) => words));
      // The words of `env -S` and those after it are quoted by different rules.
      if (!first || others.some(({ source }) => source !== first.source)) return undefined;
      return first.source.write(wordEdits(first.source, run.stages, run.tokens, captures));
    });
    if (!written.every((edits) => edits !== undefined)) return { refusal: UNWRITABLE };
    const isDirect = !found.stages.some(({ call }) => isWrapped(call));
    const values = commands.map((words) => (isDirect ? withoutAssignments(words) : words).map(({ value }) => value));
    return { edits: written.flat(), commands: values.filter((words) => words.length > 0) };
  }

  /** Why the new commands would be wrong here, although they could be written. */
  private objection({ stages, site }: Found, commands: readonly NewWord[][]): string | undefined {
    if (commands.some((words) => words.length === 0)) return 'the replacement would be an empty command';
    const names = commands.flatMap((words) => withoutAssignments(words)[0] ?? []);
    const option = names.find(({ captured, value }) => captured && value.startsWith('-'));
    if (option?.captured) return `the option ${spellingOf(option.captured)} would become the name of a command`;

    const [olds, news] = [stages.map(({ call }) => call), names.map(({ value }) => value)];
    const added = news.filter((name) => !olds.some((call) => call.name.value === name));
    const recursive = olds.every(isWrapped) ? undefined : added.find((name) => site.functions.includes(name));
    if (recursive) return `this is inside the function ${recursive}, which would then call itself`;
    const bypassed = olds.find(({ kind, name }) => kind === 'function' && !news.includes(name.value));
    if (bypassed && !this.pattern.renamesFunctions && !added.some((name) => this.isFunction(name))) {
      return `${bypassed.name.value} is a function here, which would no longer be called`;
    }
    return undefined;
  }

  private isFunction(name: string): boolean {
    this.functions ??= functionsIn(this.parsed);
    return this.functions.has(name);
  }
}

/** A match behind a wrapper has one new command for each old one. */
function objectionOfWrapper({ stages }: Found, commands: readonly NewWord[][]): string | undefined {
  for (const [index, { call }] of stages.entries()) {
    const [name = '', ...args] = commands[index]?.map(({ value }) => value) ?? [];
    const losesBuiltin = call.via.at(-1) === 'builtin' && isBuiltin(call.name.value) && !isBuiltin(name);
    if (losesBuiltin) return `builtin runs only builtins, and ${name} is none`;
    if (mayLoseOptions(call) && args.some((value) => value.startsWith('-'))) return LOSES_OPTIONS;
  }
  return undefined;
}

/** `cat *.txt` reads many files, and `<*.txt` cannot. An unquoted variable is taken to be meant as one. */
function objectionToTarget(tokens: readonly Token[], captures: Captures): string | undefined {
  const targets = tokens.filter((_, index) => /[<>]$/.test(tokens[index - 1]?.text ?? ''));
  const many = targets
    .flatMap(({ capture }) => (capture && captures.get(capture.name)) ?? [])
    .find((word) => word.count === 'matches' || (word.count === 'any' && /[@*]/.test(spellingOf(word))));
  return many && `${spellingOf(many)} may be several files, and a redirect takes one`;
}

interface NewWord {
  value: string;
  captured?: Argument;
}

/** The words of each simple command in the replacement, with the captures filled in. */
function commandsOf(tokens: readonly Token[], captures: Captures): NewWord[][] {
  const commands = new Map<Node, NewWord[]>();
  for (const { argument, capture } of tokens) {
    if (!argument) continue;
    const captured = capture && captures.get(capture.name);
    const words = captured?.map((word) =>
      capture?.option
        ? { value: capture.option + comparableValue(word) }
        : { value: comparableValue(word), captured: word },
    ) ?? [{ value: argument.value }];
    commands.set(argument.command, [...(commands.get(argument.command) ?? []), ...words]);
  }
  return [...commands.values()];
}

/** With `cross-env` gone from `cross-env A=1 jest`, the first argument is an assignment. */
function withoutAssignments(words: readonly NewWord[]): NewWord[] {
  const name = words.findIndex(({ captured }) => !captured || !/^[A-Za-z_]\w*=/.test(spellingOf(captured)));
  return name < 0 ? [] : words.slice(name);
}
