import { expectString, isName, ShellError } from '@quahog/lexer/basics';
import { expectOneOf, expectOptions, settingsFrom } from './options.js';
import { spell } from './quote.js';

export interface AssignmentsOptions {
  /** Put `export` before each assignment. */
  export?: boolean | undefined;
}

/** POSIX commands that set the variables: `X=1;Y='a b'`. */
export function assignments(vars: Readonly<Record<string, string>>, options: AssignmentsOptions = {}): string {
  // A Map or an array would pass for an object that sets nothing, or the wrong things.
  if (typeof vars !== 'object' || vars === null || Symbol.iterator in vars) {
    throw new TypeError('vars must be an object of names and values');
  }
  expectOptions(options);
  const { export: exported = false } = options;
  expectOneOf(exported, [true, false], 'export');
  const single = settingsFrom({ style: 'single' });
  return Object.entries(vars)
    .map(([name, value]) => {
      if (!isName(name)) throw new ShellError('unquotable', `${JSON.stringify(name)} cannot name a shell variable`);
      expectString(value, `The value of ${name}`);
      return `${exported ? 'export ' : ''}${name}=${spell(value, false, single)}`;
    })
    .join(';');
}
