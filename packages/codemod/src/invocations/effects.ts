import { walk } from '@quahog/ast';
import { byPosition } from '@quahog/excerpts';
import type { Redirect, SourceLimits, Span } from '@quahog/lexer';
import {
  argumentOf,
  findCalls,
  isKnown,
  Model,
  rangeInRoot,
  UNKNOWN,
  type Argument,
  type FoundCalls,
  type FoundScript,
  type Located,
  type Source,
} from '@quahog/semantic';

export interface EffectsOptions extends SourceLimits {
  /** Step over a syntax fault instead of throwing it. */
  tolerant?: boolean | undefined;
}

/** A file that a redirect opens, or a variable that is set. Its range is that of the name, or of what hides it. */
export interface Effect extends Span {
  kind: 'write' | 'read' | 'assign';
  /** `null` if it is known only at run time. */
  name: string | null;
}

/** What `source` does with no help from a program, behind wrappers too, in source order. Nothing is run. */
export function effects(source: string, options: EffectsOptions = {}): Effect[] {
  const found = findCalls(source, options, { scripts: undefined });
  return [
    ...found.scripts.flatMap((script) => [...filesOf(script), ...variablesOf(script, found)]),
    ...found.assignments.map(passedVariable),
  ].sort(byPosition);
}

function effect(kind: Effect['kind'], name: string | null, place: Located): Effect {
  return { kind, name, ...rangeInRoot(place) };
}

function filesOf({ source, tree }: FoundScript): Effect[] {
  const files: Effect[] = [];
  walk(tree, { Redirect: (redirect) => files.push(...openedBy(redirect, source)) });
  return files;
}

function openedBy({ operator, target }: Redirect, source: Source): Effect[] {
  const isPipe = target.parts.length === 1 && target.parts[0]?.type === 'ProcessSubstitution';
  if (isPipe || operator.startsWith('<<') || operator === '<&') return [];
  const file = argumentOf(source, target);
  // After `>&`, a word that is no descriptor is a file. Bash expands that word twice.
  if (operator === '>&' && /^(?:\d+-?|-)$/.test(file.value)) return [];
  const isHidden = !isKnown(file) || (operator === '>&' && /[$`~*?[{'"\\]/.test(file.value));
  const kinds = operator === '<>' ? (['read', 'write'] as const) : ([operator === '<' ? 'read' : 'write'] as const);
  return kinds.map((kind) => effect(kind, isHidden ? null : file.value, file));
}

function variablesOf({ source, tree }: FoundScript, { scripts }: FoundCalls): Effect[] {
  const model = new Model(tree, source, { isBash: true });
  const writes = model.references.filter(({ role }) => role === 'write' || role === 'default');
  // The text of such an `eval` has been read as a script of its own.
  const spelledOut = new Set<unknown>(
    scripts.flatMap((script) =>
      script.source.outer === source && !script.source.text.includes(UNKNOWN) ? script.caller : [],
    ),
  );
  const unknowns = [...new Set(model.unknowns)].filter((node) => !spelledOut.has(node));
  return [
    ...writes.map((reference) => effect('assign', reference.name, reference)),
    ...unknowns.map(({ start, end }) => effect('assign', null, { source, start, end })),
  ];
}

/** The `NAME=value` of `env`, `sudo` and the like. */
function passedVariable(argument: Argument): Effect {
  const [name = ''] = argument.value.split('=');
  if (name.includes(UNKNOWN)) return effect('assign', null, argument);
  return { kind: 'assign', name, ...argument.excerpt.locate({ start: 0, end: name.length }) };
}
