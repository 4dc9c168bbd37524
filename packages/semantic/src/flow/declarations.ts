import { staticValue, walk } from '@quahog/ast';
import { removeQuotes, type Node, type Script, type SimpleCommand, type Word } from '@quahog/lexer';
import { isKnown, tailOf, type Argument } from '../arguments/argument.js';
import { sourceOf, UNKNOWN, type Source } from '../arguments/source.js';
import { keyOf } from '../state/state.js';
import { DECLARATIONS } from '../wrappers/builtins.js';
import type { Pass } from './pass.js';
import { evaluateText, referToNamed } from './references.js';

/** The name that an argument of `export`, `local` or `declare` assigns to, if it is written plainly. */
export function declaredName({ parts: [first] }: Word): string | undefined {
  return first?.type === 'Literal' ? /^([A-Za-z_]\w*)(?:\+?=|\[)/.exec(first.value)?.[1] : undefined;
}

/** The arrays that are declared with `-A`. Their subscripts are text, also in a function that stands before the declaration. */
export function keyedArraysIn(script: Script, { text }: Source): string[] {
  const names: string[] = [];
  const SimpleCommand = ({ words }: SimpleCommand) => {
    if (!words.slice(0, 2).some((word) => DECLARATIONS.has(staticValue(word)))) return;
    const args = words.slice(1).map(({ parts }) => removeQuotes(parts, () => UNKNOWN));
    if (args.some((arg) => /^-\w*A/.test(arg))) for (const arg of args) names.push(...(/^\w+/.exec(arg) ?? []));
  };
  // Few scripts have one, and the others need no walk.
  if (/-[a-zA-Z]{0,9}A/.test(text)) walk(script, { SimpleCommand }, { maxDepth: Infinity });
  return names;
}

/** `export`, `readonly`, `local`, `declare` and `typeset`. */
export function runDeclaration(pass: Pass, builtin: string, args: readonly Argument[], node: SimpleCommand): void {
  const lettersAfter = (sign: string) => args.flatMap(({ value }) => (value.startsWith(sign) ? value : [])).join('');
  const keepsScope = builtin === 'export' || builtin === 'readonly';
  const given = lettersAfter('-');
  if (/[fF]/.test(given)) return;
  const unexports = lettersAfter('+').includes('x') || (builtin === 'export' && given.includes('n'));
  const letters = builtin === 'export' ? 'x' : builtin === 'readonly' ? `${given}r` : given;
  const isLocal = !keepsScope && pass.scope.isInFunction && !/[gp]/.test(letters);
  if (isLocal && args.some(({ value }) => value === '-')) pass.scope.restoresOptions = true;

  for (const argument of args.filter(({ value }) => !/^[-+]/.test(value))) {
    const equals = (argument.unmatched ?? argument.value).indexOf('=');
    const onlyReads = equals < 0 && (keepsScope || letters.includes('p'));
    const name = referToNamed(pass, argument, onlyReads ? 'read' : 'write', node)?.name;
    if (name === undefined) {
      if (!isKnown(argument)) pass.forget(node);
      continue;
    }
    if (isLocal) declareLocal(pass, name, node);
    if (equals >= 0) assignDeclared(pass, name, letters, argument, equals, node);
    pass.addAttributes(name, letters);
    if (letters.includes('r')) pass.define(keyOf('readonly', name), { kind: 'on', node });
    if (unexports || letters.includes('x'))
      pass.define(keyOf('exported', name), { kind: unexports ? 'off' : 'on', node });
  }
}

function declareLocal(pass: Pass, name: string, node: Node): void {
  if (pass.isLocal(name)) return;
  // A new local is unset in Bash, and keeps the outer value in dash. In a loop it may be there from the round before.
  const isFresh =
    pass.isBash && !pass.scope.locals.has(name) && pass.scope.loops.length === 0 && !pass.state.frame.outer;
  pass.scope.locals.add(name);
  pass.define(keyOf('local', name), { kind: 'on', node });
  pass.define(name, { kind: 'unset', node, isTemporary: true }, isFresh && !pass.mayBeReadonly(name));
  pass.define(keyOf('readonly', name), { kind: 'off', node });
}

function assignDeclared(
  pass: Pass,
  name: string,
  letters: string,
  argument: Argument,
  equals: number,
  node: Node,
): void {
  const { word } = argument;
  const [head, ...tail] = word?.parts ?? [];
  const lead = head?.type === 'Literal' ? /^\w+\+?=/.exec(head.value)?.[0] : undefined;
  const value = tailOf(argument, equals + 1);
  if (letters.includes('n')) {
    const target = referToNamed(pass, value, 'write', node);
    if (target) pass.volatile.add(target.name);
    // The target may be any variable, which is then assigned to under another name.
    else pass.forget(node);
  }
  if (letters.includes('i'))
    evaluateText(pass, sourceOf({ ...value, value: value.unmatched ?? value.value }), 0, value.value.length, node);
  // Braces make several assignments of one word.
  const hasBraces = word?.parts.some((part) => part.type === 'Literal' && /\{.*(?:,|\.\.)/.test(part.value));
  if (head?.type !== 'Literal' || lead === undefined || hasBraces)
    return pass.assign(name, { kind: 'input', node: word ?? node }, false);
  const parts = [{ ...head, start: head.start + lead.length, value: head.value.slice(lead.length) }, ...tail];
  const before = lead.endsWith('+=') ? pass.state : undefined;
  pass.assign(name, { kind: 'text', node: word ?? node, parts, before });
}
