import { isName } from '@quahog/lexer';
import { sourceOf, type Located, type Source, type Traced } from '@quahog/semantic';

/** What a place does with a variable. `default` is `${name:=x}`; `number` is a bare name that arithmetic only reads. */
export type Role = 'read' | 'write' | 'default' | 'number';

export interface Mention extends Located {
  name: string;
  role: Role;
}

const ASSIGNS = /\s*(?:\+\+|--|\[|(?:[-+*/%&|^]|<<|>>)?=(?!=))/y;

/** The names in an arithmetic expression. `keyed` holds the arrays whose subscripts are text. */
export function inArithmetic(text: Traced, keyed: ReadonlySet<string>): Mention[] {
  return namesBetween(sourceOf(text), 0, text.value.length, keyed);
}

function namesBetween(source: Source, from: number, to: number, keyed: ReadonlySet<string>): Mention[] {
  const { text: value } = source;
  const found: Mention[] = [];
  // The digits of `16#ff` are no name, and neither is text that touches an expansion.
  const token = /[\w#@\0]+|\+\+|--|\S/g;
  token.lastIndex = from;
  let previous = '';
  for (let match = token.exec(value); match && match.index < to; previous = match[0], match = token.exec(value)) {
    const [name, start, end] = [match[0], match.index, token.lastIndex];
    if (!isName(name)) continue;
    ASSIGNS.lastIndex = end;
    // An element counts as written, which is right for `list[0]++` and does no harm otherwise.
    const isWritten = previous === '++' || previous === '--' || ASSIGNS.test(value);
    found.push({ name, role: isWritten ? 'write' : 'number', source, start, end });
    if (keyed.has(name) && value[end] === '[') token.lastIndex = value.indexOf(']', end) + 1 || to;
  }
  return found;
}

/** The names in `name`, `name[subscript]` or `name=value`, as builtins take them. */
export function inReference(text: Traced, role: Role, keyed: ReadonlySet<string>): Mention[] {
  const [, name, subscript] = /^([A-Za-z_]\w*)(\[[^=]*\])?(?:\+?=|$)/.exec(text.value) ?? [];
  if (name === undefined) return [];
  const source = sourceOf(text);
  const end = name.length;
  const inner = subscript && !keyed.has(name) ? namesBetween(source, end, end + subscript.length, keyed) : [];
  return [{ name, role, source, start: 0, end }, ...inner];
}
