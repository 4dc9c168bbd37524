import { parse, walkSteps } from '@quahog/ast';
import { wholeText } from '@quahog/excerpts';
import { expectString, ShellError, type Node, type SimpleCommand, type SourceLimits } from '@quahog/lexer';
import { argumentOf, isKnown, type Argument } from '../arguments/argument.js';
import { joined } from '../arguments/joined.js';
import { noteBackquotes, rangeInRoot, sourceOf, UNKNOWN, type Located, type Source } from '../arguments/source.js';
import type { DynamicReason } from '../wrappers/dynamic-reason.js';
import type { Interpreter, Launch, Package } from '../wrappers/launch.js';
import { time } from '../wrappers/system.js';
import { baseName, MAX_WRAPPERS, wrapperNamed } from '../wrappers/table.js';
import { mayBeSudo, sudo } from '../wrappers/users.js';
import { definedName, Functions } from './functions.js';
import { inputOf, type Input } from './input.js';
import type { Call, FoundCalls, FoundScript, Site, Uncertainty } from './types.js';

/** What a command inherits from the wrappers around it. */
interface Context {
  via: readonly string[];
  isRemote?: boolean;
  isFunction: (name: string) => boolean;
  /** Gives the standard input once: after the first shell has read it, nothing is left for a second. */
  takeInput: () => Input | undefined;
}

/** The same for the words of one simple command. */
interface CallContext extends Context {
  site: Site;
  isDetached: boolean;
}

const NEW_SHELL = { isFunction: () => false, takeInput: () => undefined };

export function findCalls(
  text: string,
  options: SourceLimits & { tolerant?: boolean | undefined },
  pkg?: Package,
): FoundCalls {
  expectString(text, 'the source');
  const { maxDepth, maxLength, tolerant } = options;
  const finder = new CallFinder(wholeText(text), { maxDepth, maxLength }, pkg);
  const tree = parse(text, { maxDepth, maxLength, tolerant });
  finder.script({ source: finder.root, tree }, { ...NEW_SHELL, via: [] });
  forgetUnsetFunctions(finder.calls);
  return finder;
}

class CallFinder implements FoundCalls {
  readonly scripts: FoundCalls['scripts'] = [];
  readonly calls: Call[] = [];
  readonly uncertainties: Uncertainty[] = [];
  readonly assignments: Argument[] = [];
  private readonly uncertainPlaces = new Set<string>();

  constructor(
    readonly root: Source,
    readonly limits: SourceLimits,
    private readonly pkg: Package | undefined,
  ) {}

  script(script: FoundScript, outer: Context): void {
    const { source, tree } = script;
    this.scripts.push(script);
    const functions = new Functions(tree);
    const enter = (node: Node, _parent: unknown, ancestors: readonly Node[]) => {
      const { start, end } = node;
      if (node.type === 'FunctionDefinition') functions.define(node, ancestors.at(-1));
      else if (node.type === 'Invalid') this.uncertainty({ source, start, end }, 'invalid', outer);
      else if (node.type === 'CommandSubstitution' && node.backquoted) noteBackquotes(source, node);
      else if (node.type === 'SimpleCommand') {
        const isFunction = (name: string) => functions.has(name, ancestors) || outer.isFunction(name);
        this.simpleCommand(siteOf(source, node, ancestors), { ...outer, isFunction });
      }
    };
    walkSteps(tree, { enter });
    for (const { start, end } of tree.errors) this.uncertainty({ source, start, end }, 'invalid', outer);
  }

  private simpleCommand(site: Site, outer: Context): void {
    const { source, node } = site;
    const timed = site.parent?.type === 'Time';
    const words = node.words.map((word) => argumentOf(source, word));
    const [name] = words;
    if (!name) return;
    const redirects = [...node.redirects];
    const takeInput = () => inputOf(source, redirects.splice(0));
    const via = timed ? [...outer.via, 'time'] : outer.via;
    const context = { ...outer, takeInput, via, site, isDetached: false };

    // To a shell in which `time` is no keyword, `time -v make` gives an option to the program of that name.
    if (timed && name.value.startsWith('-')) for (const launch of time(words, name)) this.follow(launch, name, context);
    else if (!isKnown(name) || !context.isFunction(name.value)) this.command(words, context);
    else this.calls.push({ kind: 'function', name, args: words.slice(1), via, site, isDetached: false, launches: [] });
  }

  private command([name, ...args]: readonly Argument[], context: CallContext): void {
    if (!name) return;
    const { via, site, isDetached } = context;
    if (!isKnown(name)) {
      this.calls.push({ kind: 'dynamic', name, args, via, site, isDetached, launches: [] });
      this.uncertainty(name, 'name', context);
      if (!mayBeSudo(name) || via.length >= MAX_WRAPPERS) return;
      for (const launch of sudo(args, name)) this.follow(launch, name, { ...context, via: [...via, 'sudo'] });
      return;
    }
    const base = baseName(name.value);
    const launches = wrapperNamed(base)?.(args, name, context.isRemote ? undefined : this.pkg) ?? [];
    this.calls.push({ kind: 'static', name, args, via, site, isDetached, launches });

    if (launches.length > 0 && via.length >= MAX_WRAPPERS) return this.uncertainty(name, 'limit', context);
    for (const launch of launches) this.follow(launch, name, { ...context, via: [...via, base] });
  }

  private follow(launch: Launch, wrapper: Argument, context: CallContext): void {
    const inNewShell = { ...context, ...NEW_SHELL };
    switch (launch.type) {
      case 'uncertainty':
        return this.uncertainty(launch.place, launch.reason, context);
      case 'assignment':
        return void this.assignments.push(launch.word);
      case 'command': {
        const inherited = launch.detached ? { ...inNewShell, isDetached: true } : context;
        return this.command(launch.words, launch.isRemote ? { ...inherited, isRemote: true } : inherited);
      }
      case 'input': {
        const input = context.takeInput();
        return input ? this.nested(input, launch, inNewShell) : this.uncertainty(wrapper, 'input', context);
      }
      case 'script': {
        const [first, ...others] = launch.words;
        if (!first) return;
        const text = launch.joins ? joined(first, others) : first;
        const place = launch.words.find((word) => !isKnown(word)) ?? first;
        this.nested({ text, place }, launch, launch.inCaller ? context : inNewShell);
      }
    }
  }

  /** A script with holes could do anything, but the commands that show in it are reported too. */
  private nested({ text, place }: Input, { shell, shellArguments, inCaller }: Interpreter, context: CallContext): void {
    if (!isKnown(text)) this.uncertainty(place, 'script', context);
    if (text.value.replaceAll(UNKNOWN, '').trim() === '') return;
    try {
      const tree = parse(text.value, { ...this.limits, tolerant: true });
      this.script(
        {
          source: sourceOf(text),
          tree,
          shell,
          shellArguments,
          inCaller,
          isRemote: context.isRemote,
          caller: context.site.node,
        },
        context,
      );
    } catch (error) {
      if (!(error instanceof ShellError && error.code === 'limit')) throw error;
      this.uncertainty(place, 'limit', context);
    }
  }

  /** One report for a place is enough, however many reasons there are. */
  private uncertainty(place: Located, reason: DynamicReason, { via }: Context): void {
    const { start, end } = rangeInRoot(place);
    const key = `${start} ${end}`;
    if (!this.uncertainPlaces.has(key)) this.uncertainties.push({ place, reason, via });
    this.uncertainPlaces.add(key);
  }
}

function siteOf(source: Source, node: SimpleCommand, ancestors: readonly Node[]): Site {
  const above = ancestors.at(-1);
  const pipeline = above?.type === 'Pipeline' ? above : undefined;
  const functions = ancestors.flatMap((each) => (each.type === 'FunctionDefinition' ? (definedName(each) ?? []) : []));
  return { source, node, pipeline, parent: pipeline ? ancestors.at(-2) : above, functions };
}

/** A function that is unset anywhere may leave its name to a program. */
function forgetUnsetFunctions(calls: Call[]): void {
  const unsets = calls.filter(({ name, args }) => name.value === 'unset' && args[0]?.value !== '-v');
  // A subscript, as in `unset 'list[0]'`, marks a variable.
  const words = unsets.flatMap(({ args }) => args).filter(({ value }) => !value.includes('['));
  const names = new Set(words.map(({ value }) => value));
  const mayBeAny = words.some(({ value }) => value.startsWith(UNKNOWN));
  for (const call of calls) {
    if (call.kind === 'function' && (mayBeAny || names.has(call.name.value))) call.kind = 'static';
  }
}
