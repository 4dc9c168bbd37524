import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { EXIT_BAD_USAGE, Failure, type Source } from '../failure.js';
import { STRAY_BYTE } from '../io/encoding.js';
import { readFileNow } from '../io/input.js';
import { warn } from '../io/output.js';
import { visible } from '../io/visible.js';

/** A value in a JSON file of settings. It checks its own shape, and each error points at it. */
export class JsonValue {
  private constructor(
    private readonly node: Node,
    private readonly source: Source,
    private readonly code: string,
    /** What a message calls it. */
    readonly name: string,
  ) {}

  /** Reads a file. `name` is what a message calls the whole, and `code` is the code of every error in it. */
  static read(path: string, name: string, code: string, maxLength?: number): JsonValue {
    try {
      const source = readFileNow(path, maxLength);
      if (STRAY_BYTE.test(source.text))
        warn(`${visible(path)} is not UTF-8, so its text may be misread; save it as UTF-8`);
      const errors: ParseError[] = [];
      const root = parseTree(source.text, errors, { disallowComments: true });
      const [{ error, offset, length } = { offset: 0, length: 0 }] = errors;
      if (root && errors.length === 0) return new JsonValue(root, source, code, name);
      const cause = error === undefined ? 'it is empty' : printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
      const place = { source, start: offset, end: offset + length };
      throw new Failure(`this is not valid JSON: ${cause.toLowerCase()}`, { place });
    } catch (error) {
      const failure = error instanceof RangeError ? new Failure(`${path} is nested too deeply`) : error;
      if (!(failure instanceof Failure)) throw error;
      throw new Failure(failure.message, { ...failure.details, code, exitCode: EXIT_BAD_USAGE });
    }
  }

  failure(message: string, hint?: string): Failure {
    const place = { source: this.source, start: this.node.offset, end: this.node.offset + this.node.length };
    return new Failure(message, { code: this.code, exitCode: EXIT_BAD_USAGE, place, hint });
  }

  /** The keys and values of an object, in order. */
  entries(): [key: JsonValue, value: JsonValue][] {
    if (this.node.type !== 'object') throw this.failure(`${this.name} must be an object`);
    return (this.node.children ?? []).flatMap(({ children: [key, value] = [] }): [JsonValue, JsonValue][] =>
      key && value ? [[this.child(key, 'a key'), this.child(value, JSON.stringify(key.value))]] : [],
    );
  }

  /** An object with any keys, each value read by `read`. */
  record<Value>(read: (value: JsonValue, key: JsonValue) => Value): Record<string, Value> {
    return Object.fromEntries(this.entries().map(([key, value]) => [key.text(), read(value, key)]));
  }

  /** An object with fixed keys. A misspelt key would be a setting that silently does nothing, so it is refused. */
  fields<Required extends string, Optional extends string = never>(
    required: readonly Required[],
    optional: readonly Optional[] = [],
  ): Record<Required, JsonValue> & Partial<Record<Optional, JsonValue>> {
    const known: readonly string[] = [...required, ...optional];
    const fields = this.record((value, key) => {
      if (known.includes(key.text())) return value;
      throw key.failure(`${this.name} has no key ${JSON.stringify(key.text())}`, `The keys are ${known.join(', ')}.`);
    });
    const missing = required.find((key) => !Object.hasOwn(fields, key));
    if (missing) throw this.failure(`${this.name} needs the key "${missing}"`);
    return fields as Record<Required | Optional, JsonValue>;
  }

  items(): JsonValue[] {
    if (this.node.type !== 'array') throw this.failure(`${this.name} must be a list`);
    return (this.node.children ?? []).map((item) => this.child(item, `an item of ${this.name}`));
  }

  text(): string {
    if (this.node.type !== 'string') throw this.failure(`${this.name} must be a string`);
    return String(this.node.value);
  }

  count(): number {
    if (Number.isSafeInteger(this.node.value) && this.node.value > 0) return Number(this.node.value);
    throw this.failure(`${this.name} must be a whole number from 1 up`);
  }

  oneOf<Choice extends string>(choices: readonly Choice[]): Choice {
    const choice = choices.find((one) => one === this.node.value);
    if (choice !== undefined) return choice;
    const quoted = choices.map((one) => `"${one}"`);
    throw this.failure(`${this.name} must be ${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`);
  }

  private child(node: Node, name: string): JsonValue {
    return new JsonValue(node, this.source, this.code, name);
  }
}
