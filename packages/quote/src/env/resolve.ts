import { asLimitError } from '@quahog/lexer';
import { setOwn } from '../expand/env.js';
import { filling, type Filling } from '../placeholders/fill.js';
import type { Variable } from '../placeholders/template.js';
import type { Entry } from './entries.js';
import { openEnvFile, withPath, type EnvFile, type EnvSource, type ParseEnvOptions } from './file.js';
import { isPlain } from './values.js';

interface Definition {
  entry: Entry;
  file: EnvFile;
  /** The definition of the same name that this one replaces. */
  earlier: Definition | undefined;
  /** Present from the moment that the work on the value starts. */
  steps: Filling | undefined;
  value: string | undefined;
}

/** The variables of some env texts. A later definition outranks an earlier one, and `env` all, unless overridden. */
export function resolveEnv(sources: readonly EnvSource[], options: ParseEnvOptions): Record<string, string> {
  const { override = false } = options;
  if (typeof override !== 'boolean') throw new TypeError('override must be true or false');
  const files = sources.map((source) => openEnvFile(source, options));
  const resolver = new Resolver(files, override);
  try {
    const variables = resolver.resolveAll();
    for (const file of files) resolver.enter(file).context.checkUnset();
    return variables;
  } catch (error) {
    throw withPath(asLimitError(error), resolver.file?.path);
  }
}

class Resolver {
  /** The file that an error would be about. */
  file: EnvFile | undefined;
  private readonly definitions = new Map<string, Definition>();
  /** Each of these waits for the next. A chain of references can be longer than the call stack allows. */
  private readonly waiting: Definition[] = [];

  constructor(
    files: readonly EnvFile[],
    private readonly overrides: boolean,
  ) {
    for (const file of files) {
      for (const entry of file.entries) {
        const earlier = this.definitions.get(entry.name);
        // `export A` after `A=1` changes nothing.
        if (earlier && !entry.hasValue) continue;
        const written = file.context.textOf(entry);
        const value = isPlain(written) ? written : undefined;
        this.definitions.set(entry.name, { entry, file, earlier, steps: undefined, value });
      }
    }
  }

  enter(file: EnvFile): EnvFile {
    return (this.file = file);
  }

  resolveAll(): Record<string, string> {
    const variables: Record<string, string> = {};
    let length = 0;
    for (const definition of this.definitions.values()) {
      const { entry, file } = definition;
      const outer = this.enter(file).context.variable(entry.name);
      const value = this.counts(definition, outer) ? (definition.value ?? this.resolve(definition)) : outer;
      if (value === undefined) continue;
      file.context.checkLength((length += value.length), entry);
      setOwn(variables, entry.name, value);
    }
    return variables;
  }

  private resolve(first: Definition): string {
    const { waiting } = this;
    let value: string | undefined;
    waiting.push(first);
    for (let current = waiting.at(-1); current; current = waiting.at(-1)) {
      const { context, templateOf } = this.enter(current.file);
      current.steps ??= filling(context, templateOf(current.entry));
      const step = current.steps.next(value);
      if (step.done) {
        value = current.value = step.value;
        waiting.pop();
        continue;
      }
      // `TOKEN=$TOKEN` is surely a reference, not a password with a `$` in it.
      if (step.value.name === current.entry.name) step.value.isOptional = false;
      const outer = context.variable(step.value.name);
      const needed = this.definitionFor(step.value, current, outer);
      value = needed ? needed.value : outer;
      if (needed && value === undefined) waiting.push(needed);
    }
    return value as string;
  }

  /** Whether a definition gives its name's value, where `outer` is the value in `env`. */
  private counts({ entry }: Definition, outer: string | undefined): boolean {
    return entry.hasValue && (this.overrides || outer === undefined);
  }

  /** In `A=$A:b` the name means the definition before, if there is one. */
  private definitionFor(variable: Variable, current: Definition, outer: string | undefined): Definition | undefined {
    const needed = variable.name === current.entry.name ? current.earlier : this.definitions.get(variable.name);
    if (!needed || !this.counts(needed, outer)) return undefined;
    if (!needed.steps || needed.value !== undefined) return needed;

    const cycle = [...this.waiting.slice(this.waiting.indexOf(needed)), needed].map(({ entry }) => entry.name);
    const message = `these variables refer to each other: ${cycle.join(' -> ')}`;
    throw current.file.context.error('bad-env-file', message, variable);
  }
}
