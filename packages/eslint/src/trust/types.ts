// TypeScript's types, as far as one file spells them out. No type checker is needed.
import type { Rule } from 'eslint';
import { MOST_STEPS } from '../javascript/constants.js';
import { isFunction, keyOf, parentOf, withoutTypes, type JsNode } from '../javascript/syntax.js';
import { variableOf } from '../javascript/variables.js';

/** The fields that are read of typescript-eslint's nodes, for which ESLint has no types. */
interface TsNode {
  type: string;
  name?: string;
  computed?: boolean;
  static?: boolean;
  operator?: string;
  key?: JsNode;
  typeName?: JsNode;
  expression?: JsNode;
  typeAnnotation?: TsNode;
  elementType?: TsNode;
  constraint?: TsNode;
  parameter?: TsNode;
  left?: TsNode;
  typeArguments?: { params: TsNode[] };
  body?: { body: TsNode[] };
  value?: { params?: TsNode[] } | null;
  types?: TsNode[];
  members?: TsNode[];
  extends?: TsNode[];
}

const FIXED = /^TS(?:(?:Number|BigInt|Boolean|Undefined|Null)Keyword|LiteralType|EnumDeclaration)$/;
/** These hold what their argument holds. */
const WRAPPERS = /^(?:Array|ReadonlyArray|Partial|Readonly|Required|NonNullable)$/;

const annotationOf = (node: object | undefined) => (node as TsNode | undefined)?.typeAnnotation?.typeAnnotation;

/** Whether a variable or member has a type that admits only numbers, booleans and strings that it lists. */
export function hasFixedType(context: Rule.RuleContext, node: JsNode): boolean {
  const types = new Types(context);
  return types.isFixed(types.of(node));
}

class Types {
  /** Types may be defined in a circle. */
  private stepsLeft = MOST_STEPS * MOST_STEPS;

  constructor(private readonly context: Rule.RuleContext) {}

  isFixed(written: TsNode | undefined): boolean {
    const type = this.resolve(written);
    if (type?.type === 'TSUnionType') return type.types?.every((member) => this.isFixed(member)) ?? false;
    return FIXED.test(type?.type ?? '');
  }

  of(expression: JsNode): TsNode | undefined {
    const node = withoutTypes(expression);
    if (this.stepsLeft-- <= 0) return undefined;
    if (node.type === 'MemberExpression') {
      const key = keyOf(node.property, node.computed);
      return node.object.type === 'ThisExpression' ? ownField(node, key) : this.memberOf(this.of(node.object), key);
    }
    const name = variableOf(this.context, node)?.defs[0]?.name;
    return name && this.ofBinding(name);
  }

  /** The type of a name, or of a pattern that takes a value apart. */
  private ofBinding(binding: JsNode): TsNode | undefined {
    const [written, parent] = [annotationOf(binding), parentOf(binding)];
    if (written) return written;
    if (parent?.type === 'AssignmentPattern') return this.ofBinding(parent);
    if (parent?.type === 'VariableDeclarator') {
      // A `let` may be given a value of another type later.
      const declaration = parentOf(parent);
      const isConstant = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
      return isConstant && parent.init ? this.of(parent.init) : undefined;
    }
    const pattern = parent?.type === 'Property' && parentOf(parent);
    return pattern ? this.memberOf(this.ofBinding(pattern), keyOf(parent.key, parent.computed)) : undefined;
  }

  private memberOf(written: TsNode | undefined, key: string | undefined): TsNode | undefined {
    const type = this.resolve(written);
    if (!type) return undefined;
    const own = fieldAmong(type.type === 'TSTypeLiteral' ? type.members : type.body?.body, key);
    const bases = type.type === 'TSIntersectionType' ? type.types : type.extends;
    return own ?? bases?.map((base) => this.memberOf(base, key)).find(Boolean);
  }

  /** Follows names to their definitions. A list stands for its items, as it does for `trustOf`. */
  private resolve(type: TsNode | undefined): TsNode | undefined {
    if (this.stepsLeft-- <= 0) return undefined;
    switch (type?.type) {
      case 'TSTypeAliasDeclaration':
        return this.resolve(type.typeAnnotation);
      case 'TSTypeOperator':
        return type.operator === 'readonly' ? this.resolve(type.typeAnnotation) : undefined;
      case 'TSTypeParameter':
        return this.resolve(type.constraint);
      case 'TSArrayType':
        return this.resolve(type.elementType);
      case 'TSTypeReference':
      case 'TSInterfaceHeritage': {
        const name = type.typeName ?? type.expression;
        const definition = name && variableOf(this.context, name)?.defs.find(({ type }) => type !== 'Variable');
        if (definition) return this.resolve(definition.node);
        return name && WRAPPERS.test(keyOf(name) ?? '') ? this.resolve(type.typeArguments?.params[0]) : undefined;
      }
      default:
        return type;
    }
  }
}

/** The type of `this.key`, where `this` is that of a class. */
function ownField(use: JsNode, key: string | undefined): TsNode | undefined {
  let member: JsNode | undefined = use;
  for (; member && parentOf(member)?.type !== 'ClassBody'; member = parentOf(member)) {
    const hasOwnThis = isFunction(member) && member.type !== 'ArrowFunctionExpression';
    if (hasOwnThis && parentOf(member)?.type !== 'MethodDefinition') return undefined;
  }
  const body = member && parentOf(member);
  if (body?.type !== 'ClassBody') return undefined;
  const isStatic = (member as TsNode).static === true;
  return fieldAmong(
    (body.body as TsNode[]).filter((other) => (other.static === true) === isStatic),
    key,
  );
}

/** A constructor's `private port: number` is a field too. */
function fieldAmong(members: readonly TsNode[] = [], key: string | undefined): TsNode | undefined {
  if (key === undefined) return undefined;
  const field = members.find((member) => member.key && keyOf(member.key, member.computed) === key);
  const parameters = members
    .flatMap(({ value }) => value?.params ?? [])
    .map(({ parameter }) => parameter?.left ?? parameter);
  return annotationOf(field ?? parameters.find((parameter) => parameter?.name === key));
}
