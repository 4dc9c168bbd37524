// The libraries that start a shell, known by their imports.
import type { Rule } from 'eslint';
import { initialValueOf, MOST_STEPS } from '../javascript/constants.js';
import { draftsOf } from '../javascript/drafts.js';
import { originOf } from '../javascript/origins.js';
import { dottedNameOf, keyOf, type JsNode, type JsNodeOf } from '../javascript/syntax.js';
import { variableOf } from '../javascript/variables.js';
import type { Command } from './command.js';
import { execaTemplate } from './execa.js';
import { execCommand, spawnCommand } from './processes.js';
import { zxTemplate, type ZxSettings } from './zx.js';

const LIKE_EXEC = /^(?:child_process\.exec(?:Sync)?|shelljs\.exec|execa\.shell(?:Sync)?)$/;
const LIKE_SPAWN = /^(?:child_process\.(?:spawn|execFile)(?:Sync)?|cross-spawn(?:\.spawn|\.sync)?)$/;
const EXECA = /^execa(?:\.(?:sync|command(?:Sync)?|execa(?:Command)?(?:Sync)?|\$(?:\.sync|\.s)?))?$/;
const ZX = /^zx(?:\/core)?\.\$(?:\.sync)?$/;

/** A library's function, with the options that `$({ shell: true })` and the like have bound to it. */
interface Bound {
  origin: string;
  options: JsNode[];
}

function boundOf(context: Rule.RuleContext, callee: JsNode, isZxGlobal = false): Bound | undefined {
  const options: JsNode[] = [];
  let node = callee;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const origin = originOf(context, node);
    if (origin) return node === callee || EXECA.test(origin) || ZX.test(origin) ? { origin, options } : undefined;
    node = initialValueOf(context, node);
    if (isZxGlobal && dottedNameOf(node) === '$' && !variableOf(context, node)) return { origin: 'zx.$', options };
    if (node.type === 'MemberExpression' && /^s(?:ync)?$/.test(keyOf(node.property, node.computed) ?? '')) {
      node = node.object;
    } else if (node.type === 'CallExpression') {
      options.unshift(...node.arguments);
      node = node.callee;
    } else break;
  }
  return undefined;
}

export function libraryCall(context: Rule.RuleContext, call: JsNodeOf<'CallExpression'>): Command | undefined {
  const { origin = '', options } = boundOf(context, call.callee) ?? {};
  if (LIKE_EXEC.test(origin)) return execCommand(context, call.arguments);
  return LIKE_SPAWN.test(origin) || EXECA.test(origin) ? spawnCommand(context, call.arguments, options) : undefined;
}

export function libraryTemplate(
  context: Rule.RuleContext,
  template: JsNodeOf<'TaggedTemplateExpression'>,
  zx: ZxSettings,
): Command | undefined {
  const { tag, quasi } = template;
  const { origin = '', options = [] } = boundOf(context, tag, zx.isGlobal) ?? {};
  if (origin === 'quahog.sh') return { drafts: draftsOf(context, quasi), shell: 'hidden', values: 'placed' };
  if (ZX.test(origin)) return zxTemplate(context, quasi, options, zx);
  return EXECA.test(origin) ? execaTemplate(context, quasi, options) : undefined;
}
