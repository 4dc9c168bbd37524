import type { Node } from '@quahog/lexer';
import { functionsIn, isBuiltin, isListed, type Argument, type FoundCalls, type Source } from '@quahog/semantic';
import { LOSES_OPTIONS, mayLoseOptions } from '../codemods/own-arguments.js';
import { UNWRITABLE, type Plan } from '../plans/targets.js';
import { spellingOf } from '../plans/values.js';
import { isWrapped, type MatchedStage } from './bindings.js';
import { fitOf } from './fit.js';
import { capturedWords, type Found } from './matches.js';
import { wordsOf, type Captures, type NewWord, type Token } from './replacement.js';
import type { Decision } from './replacer.js';
import type { CompiledRule } from './rule.js';
import { wordEdits } from './word-edits.js';
import { joinChunks, valueOfAssignment } from './word-parts.js';

export class Planner {
  private functions: Set<string> | undefined;

  constructor(private readonly parsed: FoundCalls) {}

  plan({ found, replacement, notices }: Decision, rule: CompiledRule): Plan {
    const fit = fitOf(found, rule.pattern, replacement);
    if ('refusal' in fit) return fit;
    const captures = capturedWords(found);
    const commands = commandsOf(replacement.tokens, captures);
    const refusal =
      this.objection(found, commands, rule) ??
      objectionOfWrapper(found, commands) ??
      objectionToTarget(replacement.tokens, captures);
    if (refusal) return { refusal };

    const filling = { captures, respelled: new Map(commands.flatMap(assignmentsToUnquote)) };
    const runs =
      'whole' in fit
        ? [{ stages: found.stages, wanted: fit.whole }]
        : fit.byStage.map((wanted, index) => ({ stages: found.stages.slice(index, index + 1), wanted }));
    const written = runs.map(({ stages, wanted }) => {
      const source = stages[0]?.call.name.source;
      const hasAttachments = stages.some(({ assignments, redirects }) => assignments.length + redirects.length > 0);
      if (!source || (hasAttachments && source !== found.site.source)) return undefined;
      const own = stages.map((stage) => writtenIn(source, stage));
      return source.write(wordEdits(source, own, wanted, filling));
    });
    if (!written.every((edits) => edits !== undefined)) return { refusal: UNWRITABLE };
    // Behind a package manager only the well-known programs are found, so a new name cannot be read back.
    const mayBeUnseen = rule.isRename && isListed('yarn pnpm', found.stages[0]?.call.via.at(-1) ?? '');
    const values = (mayBeUnseen ? [] : commands).map((words) => withoutAssignments(words).map(({ value }) => value));
    return { edits: written.flat(), commands: values.filter((words) => words.length > 0), notices };
  }

  /** Why the new commands would be wrong here, although they could be written. */
  private objection({ stages, site }: Found, commands: readonly NewWord[][], rule: CompiledRule): string | undefined {
    if (commands.some((words) => words.length === 0)) return 'the replacement would be an empty command';
    const names = commands.flatMap((words) => withoutAssignments(words)[0] ?? []);
    const misplaced = names.find(({ captured, value }) => captured && /^-|=/.test(value));
    if (misplaced) {
      return `the ${misplaced.value.startsWith('-') ? 'option' : 'argument'} ${misplaced.text} would become the name of a command`;
    }

    const [olds, news] = [stages.map(({ call }) => call), names.map(({ value }) => value)];
    const added = news.filter((name) => !olds.some((call) => call.name.value === name));
    const recursive = olds.every(isWrapped) ? undefined : added.find((name) => site.functions.includes(name));
    if (recursive) return `this is inside the function ${recursive}, which would then call itself`;
    const bypassed = olds.find(({ kind, name }) => kind === 'function' && !news.includes(name.value));
    if (bypassed && !rule.isRename && !added.some((name) => this.isFunction(name))) {
      return `${bypassed.name.value} is a function here, which would no longer be called`;
    }
    return undefined;
  }

  private isFunction(name: string): boolean {
    this.functions ??= functionsIn(this.parsed);
    return this.functions.has(name);
  }
}

/** The words after `env -S '…'` are quoted by other rules than those in it. They stay, and the read-back tells if they may. */
function writtenIn(source: Source, stage: MatchedStage): MatchedStage {
  const bindings = stage.bindings.map((each) => ({
    ...each,
    words: each.words.filter((word) => word.source === source),
  }));
  return { ...stage, bindings };
}

const ALSO_PROGRAMS = '[ echo false kill printf pwd test true';

/** A match behind a wrapper has one new command for each old one. */
function objectionOfWrapper({ stages }: Found, commands: readonly NewWord[][]): string | undefined {
  for (const [index, { call }] of stages.entries()) {
    const [name = '', ...args] = withoutAssignments(commands[index] ?? []).map(({ value }) => value);
    const wrapper = isWrapped(call) && name !== call.name.value ? call.via.at(-1) : undefined;
    if (wrapper === 'builtin' && isBuiltin(call.name.value) && !isBuiltin(name))
      return `builtin runs only builtins, and ${name} is none`;
    const startsPrograms = wrapper !== undefined && wrapper !== 'builtin' && wrapper !== 'command';
    if (startsPrograms && isBuiltin(name) && !isListed(ALSO_PROGRAMS, name)) {
      return `${wrapper} starts a program, and ${name} is only a builtin`;
    }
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

/** The words of each simple command in the replacement, with the captures filled in. */
function commandsOf(tokens: readonly Token[], captures: Captures): NewWord[][] {
  const commands = new Map<Node, NewWord[]>();
  for (const token of tokens) {
    const command = token.argument?.command;
    if (command) commands.set(command, [...(commands.get(command) ?? []), ...wordsOf(token, captures)]);
  }
  return [...commands.values()];
}

const ASSIGNMENT = /^[A-Za-z_]\w*=/;

/** With `cross-env` gone from `cross-env A=1 jest`, the first argument is an assignment. */
function withoutAssignments(words: readonly NewWord[]): NewWord[] {
  const name = words.findIndex(({ captured, text, value }) => !ASSIGNMENT.test(captured?.word ? value : text));
  return name < 0 ? [] : words.slice(name);
}

/** To a shell `"A=1 2"` is the name of a command, so it must become `A="1 2"`. */
function assignmentsToUnquote(words: readonly NewWord[]): [Argument, string][] {
  return words.slice(0, words.length - withoutAssignments(words).length).flatMap(({ captured, text, value }) => {
    if (!captured || ASSIGNMENT.test(text)) return [];
    return [[captured, value.slice(0, value.indexOf('=') + 1) + joinChunks([valueOfAssignment(captured).chunk]).text]];
  });
}
