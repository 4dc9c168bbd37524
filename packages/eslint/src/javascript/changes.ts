// `const` does not keep an object or an array from changing, so its uses have to show that.
import { dottedNameOf, methodCallOf, parentOf, withoutTypes, type JsNode, type MethodCall } from './syntax.js';
import { perVariable } from './variables.js';

const ADDS_ITEMS = new Set(['push', 'unshift', 'splice', 'fill']);
const ONLY_READS = /^(?:Object\.(?:keys|values|entries|freeze|hasOwn)|JSON\.stringify|console\.\w+)$/;

/** The call `list.push(…)` or its like, if this use of `list` is one. */
function additionAt(use: JsNode): MethodCall | undefined {
  const member = parentOf(use);
  const call = methodCallOf(member && parentOf(member));
  return call && ADDS_ITEMS.has(call.name) && withoutTypes(call.receiver) === use ? call : undefined;
}

/** The calls that add items to an array, in source order. */
export const additionsTo = perVariable(({ references }) =>
  references.flatMap(({ identifier }) => additionAt(identifier) ?? []),
);

/** Whether an object or an array may get other contents than it was written with, apart from `additionsTo` it. */
export const mayChange = perVariable(({ references }) =>
  references.some((use) => !use.isWrite() && !additionAt(use.identifier) && mayChangeAt(use.identifier)),
);

function mayChangeAt(use: JsNode): boolean {
  let path = use;
  let parent = parentOf(path);
  while (parent?.type === 'MemberExpression' && withoutTypes(parent.object) === path) {
    path = parent;
    parent = parentOf(path);
  }
  if (!parent) return false;
  return path === use ? isHandedOn(use, parent) : isWrittenTo(path, parent);
}

/** Whether other code gets hold of the whole object here. */
function isHandedOn(use: JsNode, parent: JsNode): boolean {
  if (isCommonJsExport(parent)) return false;
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'Identifier';
  if (parent.type === 'CallExpression') return !ONLY_READS.test(dottedNameOf(parent.callee) ?? '');
  if (parent.type === 'MemberExpression') return withoutTypes(parent.property) !== use;
  return !/^(?:SpreadElement|For(?:In|Of)Statement|BinaryExpression|TemplateLiteral|Export\w+|TS\w+)$/.test(
    parent.type,
  );
}

/** `exports.name = name` or `module.exports = { name }`. As with `export`, other modules are taken to only read. */
function isCommonJsExport(parent: JsNode): boolean {
  const object = parent.type === 'Property' ? parentOf(parent) : undefined;
  const write = object ? parentOf(object) : parent;
  return write?.type === 'AssignmentExpression' && /^(?:module\.)?exports\b/.test(dottedNameOf(write.left) ?? '');
}

function isWrittenTo(member: JsNode, parent: JsNode): boolean {
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return withoutTypes(parent.left) === member;
    case 'CallExpression':
      return parent.callee === member && ADDS_ITEMS.has(methodCallOf(parent)?.name ?? '');
    case 'Property':
      return parentOf(parent)?.type === 'ObjectPattern';
    default:
      return parent.type === 'ArrayPattern' || parent.type === 'RestElement';
  }
}
