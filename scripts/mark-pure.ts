import ts from 'typescript';

/**
 * Marks each top-level constant of a chunk as pure, so that an app's bundler keeps only those that the app uses. It
 * cannot tell by itself that `const BASH = dialect(…)` does nothing else. No module of the library does work on import.
 */
export function markPure(code: string): string {
  const file = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest);
  const declarations = file.statements
    .filter(ts.isVariableStatement)
    .flatMap((statement) => statement.declarationList.declarations);
  let [marked, from] = ['', 0];
  for (const { name, initializer } of declarations) {
    if (!initializer || !ts.isIdentifier(name) || !mayRunCode(initializer)) continue;
    marked += `${code.slice(from, initializer.pos)}/*@__PURE__*/(()=>(${code.slice(initializer.pos, initializer.end)}))()`;
    from = initializer.end;
  }
  return marked + code.slice(from);
}

/** A bundler counts reading a property too, since it may be a getter. Wrapping a function would cost it its name. */
function mayRunCode(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return false;
  const isActive =
    ts.isCallOrNewExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isTemplateExpression(node) ||
    ts.isTaggedTemplateExpression(node);
  return isActive || node.forEachChild(mayRunCode) === true;
}
