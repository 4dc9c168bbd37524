import type { Rule } from 'eslint';
import type { JsNode } from '../javascript/syntax.js';
import type { Command } from './command.js';
import { libraryCall, libraryTemplate } from './libraries.js';
import { namedCall, namedTemplate, type NamedOptions } from './named.js';
import { zxSettingsIn } from './zx.js';

export type { Command } from './command.js';
export { NAME_SCHEMA, NAMED_SCHEMA, namesOf, type NamedOptions } from './named.js';
export { mayBeForWindows } from './windows.js';

/** The listeners of a rule that visits each command of a file, with the call or template that runs it. */
export function onCommands(
  context: Rule.RuleContext,
  options: NamedOptions,
  visit: (command: Command, node: JsNode) => void,
): Rule.RuleListener {
  const zx = zxSettingsIn(context.sourceCode.text);
  return {
    CallExpression(node) {
      const command = namedCall(context, node, options) ?? libraryCall(context, node);
      if (command) visit(command, node);
    },
    TaggedTemplateExpression(node) {
      const command = namedTemplate(context, node, options) ?? libraryTemplate(context, node, zx);
      if (command) visit(command, node);
    },
  };
}
