import type { Node, Script, Statement } from '@quahog/lexer';
import { fieldsOf, isNode, STATEMENT, UNCHECKED, type Field } from './shapes.js';

type Defaulted<Of extends Node> =
  | 'start'
  | 'end'
  | 'version'
  | 'errors'
  | 'assignments'
  | 'redirects'
  | 'operators'
  | 'braced'
  | 'backquoted'
  | 'posix'
  | { Assignment: 'operator'; ArrayEntry: 'operator'; SimpleCommand: 'words'; CaseItem: 'body' }[Of['type'] &
      ('Assignment' | 'ArrayEntry' | 'SimpleCommand' | 'CaseItem')];

type FieldInit<Value> = Value extends Node
  ? NodeInit<Value>
  : Value extends (infer Item extends Node)[]
    ? readonly (NodeInit<Item> | ([Statement] extends [Item] ? Script : never))[]
    : Value;

/** A node as it may be written by hand: with no range, and without the fields that have a default. */
export type NodeInit<Of extends Node = Node> = Of extends unknown
  ? { [Name in keyof Of as Exclude<Name, Defaulted<Of>>]: FieldInit<Of[Name]> } & {
      [Name in keyof Of as Extract<Name, Defaulted<Of>>]?: FieldInit<Of[Name]>;
    }
  : never;

/**
 * Checks a node and all below it, and gives it with its defaults filled in. Nothing is changed: a node that lacks
 * something is copied, and so are those around it.
 */
export function complete(init: NodeInit): Node {
  const node = init as Node & Record<string, unknown>;
  const fields = fieldsOf(node);
  let result = node;
  if (node.start === undefined) {
    refuseUnknownFields(node, fields);
    result = { ...node, start: 0, end: 0 };
  }
  for (const name in fields) {
    const value = completeField(node, name, fields[name] as Field, node[name]);
    if (value !== node[name]) result = { ...result, [name]: value };
  }
  return result;
}

/** A misspelt field would give way to its default. A parsed node may carry the user's own notes. */
function refuseUnknownFields(node: Node, fields: object): void {
  const names = Object.keys(fields);
  const unknown = Object.keys(node).find((name) => ![...UNCHECKED, ...names].includes(name));
  if (unknown !== undefined) throw new TypeError(`${node.type} has no field ${unknown}; it has ${names.join(', ')}`);
}

function completeField(owner: Node, name: string, field: Field, value: unknown): unknown {
  if ((value === undefined || value === null) && (field.fallback || field.isOptional)) return field.fallback?.();
  if (!field.isList) return completeItem(owner, name, field, value);
  if (!Array.isArray(value)) throw wrongField(owner, name, 'an array', value);
  // A script stands for its statements.
  const isScript = (item: Node | undefined): item is Script => item?.type === 'Script';
  const hasScript = field.accepts === STATEMENT.accepts && value.some(isScript);
  let items: unknown[] = hasScript ? value.flatMap((item) => (isScript(item) ? item.body : item)) : value;
  for (let index = 0; index < items.length; index++) {
    const item = completeItem(owner, name, field, items[index], index);
    if (item === items[index]) continue;
    if (items === value) items = [...value];
    items[index] = item;
  }
  return items;
}

function completeItem(owner: Node, name: string, field: Field, value: unknown, index?: number): unknown {
  if (field.accepts(value)) return field.holdsNodes ? complete(value as Node) : value;
  throw wrongField(owner, index === undefined ? name : `${name}[${index}]`, field.label, value);
}

function wrongField({ type }: Node, name: string, wanted: string, value: unknown): TypeError {
  const found = isNode(value) ? value.type : typeof value === 'string' ? JSON.stringify(value) : kindOf(value);
  return new TypeError(`${type}.${name} must be ${wanted}, not ${found}`);
}

const kindOf = (value: unknown) => (Array.isArray(value) ? 'an array' : value === null ? 'null' : typeof value);
