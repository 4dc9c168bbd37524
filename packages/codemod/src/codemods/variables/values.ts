import { variables, walk } from '@quahog/ast';
import { isName, ShellError, type Parameter } from '@quahog/lexer';
import { expand, print } from '@quahog/quote';

/** The value that a variable has all through the source, if it is known. */
export type Lookup = (name: string) => string | undefined;

/** What `parameter` expands to, before any splitting, if the known variables decide that. */
export function expansionOf(parameter: Parameter, lookup: Lookup, isQuoted: boolean): string | undefined {
  const { name, prefix, subscript, operator } = parameter;
  const value = lookup(name);
  if (value === undefined || subscript || prefix === '!') return undefined;
  if (!operator && !prefix) return value;

  const [, colon, test] = /^(:?)([-=?+])$/.exec(operator ?? '') ?? [];
  if (!test) return evaluated(parameter, lookup);
  const isSet = !colon || value !== '';
  if (test === '+' ? !isSet : isSet) return value;
  // The operand is the result. Outside quotes, its own quoting would decide where it splits.
  const isPlain = parameter.operands?.every(({ parts }) => parts.every(({ type }) => type === 'Literal')) ?? true;
  return (test === '-' || test === '+') && (isQuoted || isPlain) ? evaluated(parameter, lookup) : undefined;
}

function evaluated(parameter: Parameter, lookup: Lookup): string | undefined {
  try {
    if (!isClosed(parameter) || variables(parameter).some(({ name }) => lookup(name) === undefined)) return undefined;
    return expand(`"${print(parameter, { quoting: 'preserve' })}"`, lookup)[0];
  } catch (error) {
    if (error instanceof ShellError) return undefined;
    throw error;
  }
}

/** Whether it needs nothing but variables, and reads the same inside double quotes as outside. */
function isClosed(parameter: Parameter): boolean {
  const isDefault = /[-+]/.test(parameter.operator ?? '');
  let closed = true;
  walk(parameter, (node) => {
    if (node.type === 'Parameter') closed &&= isName(node.name) && node.prefix !== '!' && !node.operator?.endsWith('=');
    else if (node.type === 'Literal') closed &&= !/[~\\']/.test(node.value);
    else if (node.type === 'SingleQuoted' || node.type === 'Escaped') closed &&= !isDefault;
    else closed &&= node.type === 'Word' || node.type === 'DoubleQuoted' || node.type === 'ExtendedGlob';
  });
  return closed;
}
