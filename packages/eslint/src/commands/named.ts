// The functions and tags that a rule's options name.
import type { LintShell } from '@quahog/hosts';
import type { Rule } from 'eslint';
import { draftsOf } from '../javascript/drafts.js';
import { originOf } from '../javascript/origins.js';
import { dottedNameOf, type JsNode, type JsNodeOf } from '../javascript/syntax.js';
import type { Command } from './command.js';

interface Named {
  name: string;
  shell?: LintShell;
}

export interface NamedOptions {
  functions?: (string | (Named & { argument?: number }))[];
  tags?: (string | (Named & { quotesValues?: boolean }))[];
}

export const NAME_SCHEMA = { type: 'string', minLength: 1 } as const;

function listSchema(extra: object): object {
  const properties = { name: NAME_SCHEMA, shell: { enum: ['sh', 'bash'] }, ...extra };
  const detailed = { type: 'object', properties, required: ['name'], additionalProperties: false };
  return { type: 'array', items: { anyOf: [NAME_SCHEMA, detailed] } };
}

export const NAMED_SCHEMA = {
  functions: listSchema({ argument: { type: 'integer', minimum: 0 } }),
  tags: listSchema({ quotesValues: { type: 'boolean' } }),
};

/** What an option may call a function: its name as it is written, or `module.name` after its import. */
export function namesOf(context: Rule.RuleContext, callee: JsNode): (string | undefined)[] {
  return [dottedNameOf(callee), originOf(context, callee)];
}

function entryFor<Entry extends Named>(
  context: Rule.RuleContext,
  callee: JsNode,
  entries: readonly (string | Entry)[] = [],
): Partial<Entry> | undefined {
  const names = entries.length > 0 ? namesOf(context, callee) : [];
  const entry = entries.find((other) => names.includes(typeof other === 'string' ? other : other.name));
  return typeof entry === 'string' ? {} : entry;
}

export function namedCall(
  context: Rule.RuleContext,
  call: JsNodeOf<'CallExpression'>,
  { functions }: NamedOptions,
): Command | undefined {
  const entry = entryFor(context, call.callee, functions);
  const command = entry && call.arguments[entry.argument ?? 0];
  return command && { drafts: draftsOf(context, command), shell: entry.shell ?? 'hidden', values: 'pasted' };
}

export function namedTemplate(
  context: Rule.RuleContext,
  { tag, quasi }: JsNodeOf<'TaggedTemplateExpression'>,
  { tags }: NamedOptions,
): Command | undefined {
  // In run({ cwd })`…` the name is that of the function.
  const entry = entryFor(context, tag.type === 'CallExpression' ? tag.callee : tag, tags);
  if (!entry) return undefined;
  const values = entry.quotesValues ? 'quoted' : 'pasted';
  return { drafts: draftsOf(context, quasi), shell: entry.shell ?? 'hidden', values };
}
