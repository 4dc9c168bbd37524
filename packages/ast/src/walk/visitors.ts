import type { Node, NodeType } from '@quahog/lexer';
import { CHILDREN } from './children.js';

/** Functions by the type of node that they visit: before its children, or with `:exit` after them. */
export type ByType<Visits extends Record<NodeType, unknown>> = { [Type in NodeType]?: Visits[Type] | undefined } & {
  [Type in NodeType as `${Type}:exit`]?: Visits[Type] | undefined;
};

const TYPES = Object.keys(CHILDREN);
const EXIT_KEYS = TYPES.map((type) => `${type}:exit`);

/** The function for a node, if the visitor has one. */
type Lookup<Visit> = (node: Node) => Visit | undefined;

/** Checks the keys of a visitor that is an object. */
export function readVisitor<Visit extends (...args: never[]) => unknown>(
  visitor: unknown,
): { enter: Lookup<Visit>; exit: Lookup<Visit> | undefined } {
  if (typeof visitor !== 'object' || visitor === null) throw new TypeError('a visitor is a function or an object');
  const members = visitor as Record<string, Visit | undefined>;
  const hasExit = EXIT_KEYS.some((key) => key in visitor);

  // A visitor may have helpers and state of its own, in lower case. With nothing else it would do nothing.
  const isSuspect = (key: string) =>
    /^[A-Z]|:/.test(key) || (typeof members[key] === 'function' && !hasExit && !TYPES.some((type) => type in visitor));
  const misspelt = Object.keys(visitor).find(
    (key) => isSuspect(key) && !Object.hasOwn(CHILDREN, key.replace(/:exit$/, '')),
  );
  if (misspelt !== undefined) throw new TypeError(`${misspelt} is not a type of node`);
  return { enter: ({ type }) => members[type], exit: hasExit ? ({ type }) => members[`${type}:exit`] : undefined };
}
