import { spanOfMatch } from '@quahog/excerpts';
import { isName, type Node, type WordPart } from '@quahog/lexer';
import { isKnown, type Argument } from '../arguments/argument.js';
import { sourceOf, UNKNOWN, type Located, type Source } from '../arguments/source.js';
import type { Definition } from '../state/definition.js';
import { evaluateArithmetic } from './expansions.js';
import type { Pass } from './pass.js';

/** A place where a variable is named. Its range is that of the name. */
export interface Reference extends Located {
  name: string;
  /** `default` is `${name:=x}`. `number` is a bare name that arithmetic only reads. */
  role: 'read' | 'write' | 'default' | 'number';
  /** The expansion, assignment or command that names it. */
  node: Node;
}

/** Notes the name that a node starts with, after any `${` or `{`. A line continuation may stand inside it. */
export function referTo(pass: Pass, name: string, role: Reference['role'], node: Node): void {
  if (!isName(name)) return;
  const { source } = pass;
  const start = source.text.indexOf(name.charAt(0), node.start);
  let end = start;
  for (const character of name) end = source.text.indexOf(character, end) + 1;
  pass.references.push({ name, role, node, source, start, end });
}

/** The name in an argument of the form `name`, `name[subscript]` or `name=value`. */
export function nameIn(argument: Argument): (Located & { name: string; subscript: string | undefined }) | undefined {
  // `list[i]` looks like a glob, but a builtin is meant to get it as it is written.
  const value = argument.unmatched ?? argument.value;
  const [, name, subscript] = /^([A-Za-z_]\w*)(\[[^=]*\])?(?:\+?=|$)/.exec(value) ?? [];
  if (name === undefined) return undefined;
  return { name, subscript, source: sourceOf({ ...argument, value }), start: 0, end: name.length };
}

/** Notes the variable that an argument of a builtin names. */
export function referToNamed(pass: Pass, argument: Argument, role: Reference['role'], node: Node) {
  const named = nameIn(argument);
  if (!named) return undefined;
  const { name, subscript, source, start, end } = named;
  pass.references.push({ name, role, node, source, start, end });
  if (subscript && !pass.keyedArrays.has(name)) evaluateText(pass, source, end + 1, end + subscript.length - 1, node);
  return named;
}

/** Assigns to the variable that an argument names. If the name is computed, that may be any. */
export function assignNamed(pass: Pass, argument: Argument, definition: Definition & { node: Node }, isCertain = true) {
  const named = referToNamed(pass, argument, 'write', definition.node);
  if (named) pass.assign(named.name, named.subscript ? { ...definition, isElement: true } : definition, isCertain);
  else if (!isKnown(argument)) pass.forget(definition.node);
}

/** Evaluates a part of a value as arithmetic. Its expansions have been gone through as those of the argument. */
export function evaluateText(pass: Pass, source: Source, start: number, end: number, node: Node): void {
  const parts = Array.from(source.text.slice(start, end).matchAll(/\0+|[^\0]+/g), (match): WordPart => {
    const span = spanOfMatch(match, start);
    return match[0].startsWith(UNKNOWN)
      ? { type: 'Parameter', name: '_', braced: false, ...span }
      : { type: 'Literal', value: match[0], ...span };
  });
  evaluateArithmetic(pass, { type: 'Word', start, end, parts }, node, source);
}
