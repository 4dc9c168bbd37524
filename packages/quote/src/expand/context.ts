import {
  asLimitError,
  DEFAULT_MAX_DEPTH,
  errorAt,
  limitOption,
  ShellError,
  type ErrorCode,
  type Span,
} from '@quahog/lexer';
import { IndexedArray } from './array.js';
import { expectEnv, readEnv, readEnvOrList, type EnvWithLists } from './env.js';
import type { ExpandOptions } from './options.js';

const DEFAULT_MAX_FIELDS = 100_000;
export const DEFAULT_MAX_OUTPUT = 16 * 1024 * 1024;
/** Matching and arithmetic can do much work for little output, so they get a budget in proportion to the limit. */
const STEPS_PER_CHARACTER = 8;

/** `bash` follows Bash exactly. A `command` or a `template` comes from a config, which may be in another syntax. */
export type Purpose = 'bash' | 'command' | 'template';

/** All that one call of `expand` or `interpolate` knows and has used up. */
export class Context {
  readonly ifs: string;
  readonly args: readonly string[];
  readonly unset: NonNullable<ExpandOptions['unset']>;
  readonly maxDepth: number;
  private readonly maxFields: number;
  private readonly maxOutput: number;
  /** What `${name:=value}` and arithmetic have assigned, and copies of the lists. The caller's env is never written to. */
  readonly assigned = new Map<string, string | IndexedArray>();
  /** How many times an unset variable has been read with no default. */
  unsetReads = 0;
  /** With `unset: 'error'`, the first place of each. */
  readonly unsetNames = new Map<string, Span>();
  /** Forms such as `${PORT:8080}` that came out empty. */
  readonly vanished: Span[] = [];
  private steps = 0;

  constructor(
    readonly source: string,
    readonly env: EnvWithLists,
    readonly options: ExpandOptions,
    readonly purpose: Purpose = 'template',
  ) {
    const { ifs = ' \t\n', args = [], unset = 'empty' } = options;
    expectEnv(env);
    if (typeof ifs !== 'string') throw new TypeError('ifs must be a string');
    if (!Array.isArray(args) || args.some((arg) => typeof arg !== 'string'))
      throw new TypeError('args must be an array of strings');
    if (!['empty', 'keep', 'error'].includes(unset)) throw new TypeError('unset must be empty, keep or error');
    this.ifs = ifs;
    this.args = args;
    this.unset = unset;
    this.maxDepth = limitOption('maxDepth', options.maxDepth, DEFAULT_MAX_DEPTH);
    this.maxFields = limitOption('maxFields', options.maxFields, DEFAULT_MAX_FIELDS);
    this.maxOutput = limitOption('maxOutput', options.maxOutput, DEFAULT_MAX_OUTPUT);
  }

  /** As in Bash, an array's name alone is its element 0, and a string is an array of one. */
  variable(name: string, index?: bigint): string | undefined {
    if (index !== undefined && index !== 0n) return this.array(name)?.get(index);
    const value = this.lookUp(name);
    return typeof value === 'object' ? value.get(0n) : value;
  }

  asArray(name: string): IndexedArray | undefined {
    const value = this.lookUp(name);
    return typeof value === 'string' ? new IndexedArray([value]) : value;
  }

  array(name: string): IndexedArray | undefined {
    const value = this.lookUp(name);
    return typeof value === 'object' ? value : undefined;
  }

  assign(name: string, index: bigint | undefined, value: string, place: Span): void {
    if (index === undefined && !this.array(name)) return void this.assigned.set(name, value);
    const array = this.asArray(name) ?? new IndexedArray([]);
    this.checkIndex(array, index, place);
    array.set(index ?? 0n, value);
    this.assigned.set(name, array);
  }

  checkIndex(array: IndexedArray | undefined, index: bigint | undefined, place: Span): void {
    if (!array || array.resolve(index ?? 0n) >= 0n) return;
    throw this.error('bad-substitution', `the index ${index} lies before the start of the array`, place);
  }

  private lookUp(name: string): string | IndexedArray | undefined {
    const read = this.purpose === 'template' ? readEnv : readEnvOrList;
    const value = this.assigned.get(name) ?? read(this.env, name);
    if (!Array.isArray(value)) return value;
    const array = new IndexedArray(value);
    this.assigned.set(name, array);
    return array;
  }

  /** In a template, `${items[0]}` is most likely meant for another program. */
  expectArrays(place: Span): void {
    if (this.purpose !== 'template') return;
    throw this.error('unsupported', `\`${this.textOf(place)}\` reads an array, and a template has none`, place);
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  error(code: ErrorCode, message: string, { start, end }: Span): ShellError {
    return errorAt(code, message, this.source, start, end);
  }

  /** The error of `${name:?reason}`. */
  missing(name: string, isEmpty: boolean, reason: string, place: Span): ShellError {
    const message = reason === '' ? `${name} is ${isEmpty ? 'empty' : 'not set'}` : `${name}: ${reason}`;
    return this.error('unset-variable', message, place);
  }

  noteUnset(name: string, place: Span): void {
    this.unsetReads++;
    if (this.unset === 'error' && !this.unsetNames.has(name)) this.unsetNames.set(name, place);
  }

  /** Unset names are gathered, so that one error can list them all. */
  unsetError(): ShellError | undefined {
    const [first] = this.unsetNames.values();
    if (!first) return undefined;
    const names = [...this.unsetNames.keys()];
    return this.error('unset-variable', `${names.join(', ')} ${names.length > 1 ? 'are' : 'is'} not set`, first);
  }

  checkUnset(): void {
    const error = this.unsetError();
    if (error) throw error;
  }

  /** Runs an expansion, and reports its unset names. */
  run<Result>(expand: () => Result): Result {
    const result = this.attempt(expand);
    this.checkUnset();
    return result;
  }

  /** An unset name comes before any error that it may have caused. */
  attempt<Result>(expand: () => Result): Result {
    try {
      return expand();
    } catch (error) {
      if (error instanceof ShellError) this.checkUnset();
      throw asLimitError(error);
    }
  }

  checkFields(count: number, place: Span): void {
    if (count <= this.maxFields) return;
    throw this.error('limit', `this expands to more than ${this.maxFields} fields (the maxFields limit)`, place);
  }

  checkLength(length: number, place: Span): void {
    if (length <= this.maxOutput) return;
    throw this.error('limit', `this expands to more than ${this.maxOutput} characters (the maxOutput limit)`, place);
  }

  spend(steps: number, place: Span): void {
    this.steps += steps;
    if (this.steps <= Math.max(this.maxOutput, DEFAULT_MAX_OUTPUT) * STEPS_PER_CHARACTER) return;
    throw this.error('limit', 'this takes too many steps to expand (raising maxOutput allows more)', place);
  }
}
