// Takes the arguments of a DSL call apart. Each function knows one form and refuses all others.
import ts from 'typescript';

export function refuse(node: ts.Node, why: string): never {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(`${file.fileName}:${line + 1}: cannot write out \`${node.getText().split('\n')[0]}\`: ${why}`);
}

/** The values of an object literal that has exactly these keys. */
export function fieldsOf<Key extends string>(node: ts.Node, ...keys: Key[]): Record<Key, ts.Expression> {
  const why = `expected { ${keys.join(', ')} }`;
  if (!ts.isObjectLiteralExpression(node) || node.properties.length !== keys.length) refuse(node, why);
  const fields = node.properties.map((field) =>
    ts.isPropertyAssignment(field) && keys.includes(field.name.getText() as Key)
      ? [field.name.getText(), field.initializer]
      : refuse(node, why),
  );
  return Object.fromEntries(fields);
}

export function elementsOf(node: ts.Node): readonly ts.Expression[] {
  const isPlainList = ts.isArrayLiteralExpression(node) && !node.elements.some(ts.isSpreadElement);
  return isPlainList ? node.elements : refuse(node, 'expected an array literal');
}

export function arrowOf(node: ts.Node): ts.ArrowFunction {
  return ts.isArrowFunction(node) && !node.modifiers ? node : refuse(node, 'expected an arrow function');
}

/** The body of `() => …`. */
export function bodyOf(node: ts.Node): ts.ConciseBody {
  const { parameters, body } = arrowOf(node);
  return parameters.length === 0 ? body : refuse(node, 'expected no parameters');
}

/** The same for the body of a loop, where a `return` would come to mean something else. */
export function loopBodyOf(node: ts.Node): ts.ConciseBody {
  const check = (inner: ts.Node): void => {
    if (ts.isReturnStatement(inner)) refuse(inner, 'a loop cannot return');
    if (!ts.isFunctionLike(inner)) inner.forEachChild(check);
  };
  check(bodyOf(node));
  return bodyOf(node);
}

/** Chevrotain's DSL is in capitals, but for its numbered forms such as `this.many(2, …)`. */
const DSL_NAME = /^(?:[A-Z][A-Z_]*\d?|consume|subrule|option|or|many|atLeastOne|performSelfAnalysis)$/;
const DSL_CALL = /^(RULE|SUBRULE|CONSUME|ACTION|OR|OPTION|MANY|AT_LEAST_ONE)\d?$/;

export interface DslCall {
  node: ts.CallExpression;
  name: string;
  /** The 1 of `MANY1`. */
  occurrence: number;
}

export function dslCallOf(node: ts.Node): DslCall | undefined {
  if (!ts.isCallExpression(node) || !isDslMember(node.expression)) return undefined;
  const { text } = node.expression.name;
  return { node, name: text.replace(/\d$/, ''), occurrence: Number(/\d$/.exec(text) ?? 0) };
}

function isDslMember(node: ts.Node): node is ts.PropertyAccessExpression {
  return (
    ts.isPropertyAccessExpression(node) &&
    node.expression.kind === ts.SyntaxKind.ThisKeyword &&
    DSL_NAME.test(node.name.text)
  );
}

/** Refuses a use of the DSL that is no plain call on `this`, such as `this.RECORDING_PHASE` or `$.MANY(…)`. */
export function refuseOtherUse(node: ts.Node): void {
  if (isDslMember(node) || (ts.isPropertyAccessExpression(node) && DSL_CALL.test(node.name.text))) {
    refuse(node, 'the DSL must be called on `this`');
  }
}
