import { isName, isParameterName, operandRegions, ShellError, type Parameter, type Region } from '@quahog/lexer';
import { closeText, partsText } from './parts.js';
import type { Printer } from './printer.js';

function isShort(p: Printer, { braced, prefix, subscript, operator, name }: Parameter): boolean {
  if (braced || prefix || subscript || operator) return false;
  return p.settings.dialect.expansions === 'lookup' || !/^\d\d/.test(name);
}

/** Whether a `$name` would swallow the character after it. */
export function needsBraces(p: Printer, parameter: Parameter, following: string): boolean {
  return /\w/.test(following) && isName(parameter.name) && isShort(p, parameter);
}

export function parameterText(p: Printer, parameter: Parameter, outer: Region): string {
  const { name, layout } = parameter;
  if (p.settings.dialect.expansions !== 'lookup' && !isParameterName(name)) {
    throw new ShellError('unquotable', `${JSON.stringify(name)} cannot be the name of a parameter`);
  }
  return isShort(p, parameter)
    ? p.spell(layout?.open, `$${name}`)
    : p.nested(parameter, () => bracedText(p, parameter, outer));
}

function bracedText(p: Printer, parameter: Parameter, outer: Region): string {
  const { prefix = '', name, subscript, operator, operands = [], layout } = parameter;
  const regions = p.settings.dialect.parameters;
  let text = p.spell(layout?.open, `\${${prefix}${name}${subscript ? '[' : ''}`);
  if (subscript) text += partsText(p, subscript.parts, regions.subscript, ']');
  text += p.spell(layout?.operator, `${subscript ? ']' : ''}${operator ?? ''}`);

  if (operator) {
    const [first, second] = operandRegions(operator, regions, outer.quoted).map(
      (region, index) => operands[index] && partsText(p, operands[index].parts, region, '}'),
    );
    text += keptFromOperator(operator, first ?? '');
    if (second !== undefined) text += (operator === ':' ? ':' : '/') + second;
  }
  return text + closeText(p, layout?.close, '}');
}

/** Keeps the start of an operand from making a longer operator, as `#` and `#a` would make `##`. */
function keptFromOperator(operator: string, operand: string): string {
  if (operator === ':') return /^[-=+?]/.test(operand) ? ` ${operand}` : operand;
  const lengthens =
    operator === '/' ? /^[#%]/.test(operand) : /^[#%^,~]$/.test(operator) && operand.startsWith(operator);
  return lengthens ? `''${operand}` : operand;
}
