import { asLimitError, ShellError, tooDeep } from '@quahog/lexer';
import { setOwn, type Env } from '../expand/env.js';
import type { InterpolateOptions } from '../expand/options.js';
import { Interpolator } from './interpolator.js';

/** The keys and indexes that lead to a value. */
type Path = readonly unknown[];

/** A copy of parsed JSON or YAML with its strings filled in. Keys, and values of other types, stay as they are. */
export function interpolateValues<Value>(value: Value, env: Env, options: InterpolateOptions = {}): Value {
  const interpolator = new Interpolator(env, options);
  const { maxDepth } = interpolator;
  // YAML's aliases share one object among many places, or make it hold itself. The copy does the same.
  const copies = new Map<unknown, unknown>();

  function copyOf(item: unknown, path: Path): unknown {
    if (typeof item === 'string') return interpolator.fill(item, (error) => atPath(error, path)).text;
    if (copies.has(item)) return copies.get(item);
    const copy = emptyLike(item);
    if (!copy) return item;
    if (path.length >= maxDepth) throw atPath(new ShellError('limit', tooDeep(maxDepth)), path);
    copies.set(item, copy);
    for (const [key, child] of entriesOf(item as object)) put(copy, key, copyOf(child, [...path, key]));
    return copy;
  }

  try {
    const copy = copyOf(value, []);
    interpolator.checkUnset();
    return copy as Value;
  } catch (error) {
    throw asLimitError(error);
  }
}

/** A date, a buffer or another instance of a class is no container. Plain objects may come from another realm. */
function emptyLike(item: unknown): object | undefined {
  if (Array.isArray(item)) return [];
  if (item instanceof Map) return new Map();
  if (typeof item !== 'object' || item === null) return undefined;
  const prototype: object | null = Object.getPrototypeOf(item);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? Object.create(prototype) : undefined;
}

function entriesOf(container: object): Iterable<[unknown, unknown]> {
  return Array.isArray(container) || container instanceof Map ? container.entries() : Object.entries(container);
}

function put(container: object, key: unknown, value: unknown): void {
  if (container instanceof Map) container.set(key, value);
  else setOwn(container as Record<string, unknown>, String(key), value);
}

/** Starts the message with a path such as `db.hosts[0]["a b"]`. */
function atPath(error: ShellError, path: Path): ShellError {
  const step = (key: unknown) =>
    typeof key === 'string' && /^[A-Za-z_$][\w$-]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
  if (path.length > 0) error.message = `${path.map(step).join('').replace(/^\./, '')}: ${error.message}`;
  return error;
}
