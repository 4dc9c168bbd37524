// To Bash `${a:b}` is a substring. In a config it is often another program's namespace or default.
import type { Parameter } from '@quahog/lexer';
import type { Context } from './context.js';

/** A name such as `TOKEN`, `editor.fontSize` or `api-key`. `N-1` is arithmetic. */
const KEY = /^[A-Za-z_](?:[\w.]|-(?=[a-z]))*$/;

/** To Bash, `${env:TOKEN}` is a substring of the unset variable `env`, so it would vanish from a config. */
export function refuseNamespace(context: Context, node: Parameter): void {
  const [offset] = node.operator === ':' ? (node.operands ?? []) : [];
  if (
    !offset ||
    node.subscript ||
    context.purpose === 'bash' ||
    context.unset === 'keep' ||
    !KEY.test(context.textOf(offset))
  )
    return;
  const message =
    `\`${context.textOf(node)}\` takes a substring of ${node.name}, which is not set; ` +
    'use the braces syntax for a name with a colon, or `:-` for a default';
  throw context.error('bad-substitution', message, node);
}

/** `${SHA:0:7}` is surely meant as a substring. `${PORT:8080}` may be a default, as Spring writes it. */
export function isOffsetAndLength(context: Context, { operands = [] }: Parameter): boolean {
  return operands.length === 2 && operands.every((operand) => /^ ?-?\d+$/.test(context.textOf(operand)));
}
