import { HOLE } from '@quahog/semantic';
import type { Rule } from 'eslint';
import { draftsOf } from '../javascript/drafts.js';
import type { JsNode, JsNodeOf } from '../javascript/syntax.js';
import type { Command } from './command.js';
import { scriptCommand } from './processes.js';
import { requestedShell } from './shell-option.js';

/** execa splits a template into arguments. With a shell it joins them again, and quotes nothing. */
export function execaTemplate(
  context: Rule.RuleContext,
  template: JsNodeOf<'TemplateLiteral'>,
  options: readonly JsNode[],
): Command | undefined {
  const shell = requestedShell(context, options);
  if (!shell) return scriptCommand(context, wordsOf(template));
  return { drafts: draftsOf(context, template), shell, values: 'pasted', joinsLines: true };
}

/** Each word as its text, or as its expression where that is all of the word. A mix of both is unknown. */
function wordsOf({ quasis, expressions }: JsNodeOf<'TemplateLiteral'>): (JsNode | string | undefined)[] {
  const text = quasis.map(({ value }) => value.cooked).join(HOLE);
  let used = 0;
  return (text.match(/\S+/g) ?? []).map((word) => {
    if (!word.includes(HOLE)) return word;
    used += word.split(HOLE).length - 1;
    return word === HOLE ? expressions[used - 1] : undefined;
  });
}
