// On Windows the usual shell is cmd.exe, for which `$name`, `\` and `(` mean something else or nothing.
import type { Rule } from 'eslint';
import { contains, dottedNameOf, keyOf, parentOf, stringOf, type JsNode } from '../javascript/syntax.js';

const PROGRAMS = `attrib certutil chcp choco cmd cscript del dir explorer findstr icacls ipconfig mklink msiexec net \
netsh powershell pwsh rd reg robocopy schtasks setx start taskkill tasklist where winget wmic wsl xcopy`;
const WINDOWS_PROGRAM = new RegExp(`^\\s*@?(?:${PROGRAMS.replaceAll(' ', '|')})(?:\\s|$)`, 'i');

/** A program's ending, a drive, or a variable such as `%APPDATA%`. The `%Y%m` of `date` is too short to be one. */
const WINDOWS_TEXT = /\.(?:exe|cmd|bat|ps1)\b|\b[A-Za-z]:\\|%[A-Z][A-Za-z_]{2,}%/;

const WINDOWS_NAME = /win32|windows|^(?:is|on)?_?win$/i;

/** Whether the text of a command, or the code around the places where it is written and run, speaks of Windows. */
export function mayBeForWindows(context: Rule.RuleContext, text: string, places: readonly JsNode[]): boolean {
  const fileName = context.filename.split(/[/\\]/).at(-1) ?? '';
  if (WINDOWS_PROGRAM.test(text) || WINDOWS_TEXT.test(text) || WINDOWS_NAME.test(fileName)) return true;
  return places.some((place) => {
    for (let above = parentOf(place); above; above = parentOf(above)) if (isForWindows(above, place)) return true;
    return false;
  });
}

function isForWindows(above: JsNode, place: JsNode): boolean {
  switch (above.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return holdsOnWindows(above.test) === contains(above.consequent, place);
    case 'LogicalExpression':
      return contains(above.right, place) && holdsOnWindows(above.left) === (above.operator === '&&');
    case 'SwitchCase':
      return !!above.test && holdsOnWindows(above.test) === true;
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
    case 'VariableDeclarator':
      return !!above.id && WINDOWS_NAME.test(keyOf(above.id) ?? '');
    case 'Property':
    case 'MethodDefinition':
      return WINDOWS_NAME.test(keyOf(above.key) ?? '');
    default:
      return false;
  }
}

/** True for a test that Windows passes and others do not, false for its opposite, and `undefined` for any other. */
function holdsOnWindows(test: JsNode): boolean | undefined {
  const opposite = (holds: boolean | undefined) => (holds === undefined ? undefined : !holds);
  switch (test.type) {
    case 'UnaryExpression':
      return opposite(holdsOnWindows(test.argument));
    case 'BinaryExpression':
    case 'LogicalExpression': {
      const holds = holdsOnWindows(test.right) ?? holdsOnWindows(test.left);
      return test.operator.startsWith('!') ? opposite(holds) : holds;
    }
    case 'CallExpression':
      return holdsOnWindows(test.arguments[0] ?? test.callee);
    default:
      return WINDOWS_NAME.test(stringOf(test) ?? dottedNameOf(test)?.split('.').at(-1) ?? '') || undefined;
  }
}
