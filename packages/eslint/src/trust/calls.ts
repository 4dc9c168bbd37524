import type { Rule } from 'eslint';
import { namesOf } from '../commands/index.js';
import { resultsOf } from '../javascript/functions.js';
import { originOf } from '../javascript/origins.js';
import { dottedNameOf, methodCallOf, type JsNode, type JsNodeOf } from '../javascript/syntax.js';
import type { Inspection } from './inspection.js';

const QUOTERS = [
  /^quahog\.(?:quote|join|push|assignments|formatCommand)$/,
  /^(?:quahog\/)?shell-quote[./]quote$/,
  /^(?:quahog\/)?shescape(?:\.Shescape|\/stateless)?\.quote(?:All)?$/,
  /^(?:quahog\/)?shescape(?:\.Shescape|\/stateless)\.escape(?:All)?$/,
  /^(?:quahog\/glib\.quote|shlex\.(?:quote|join)|zx\.quote)$/,
];

const GIVES_NUMBER = /^(?:Number(?:\.\w+)?|parseInt|parseFloat|BigInt|Boolean|Date\.now|Math\.\w+|process\.get\w+id)$/;

/** These make their result of their arguments, or of their object and arguments, and add nothing. */
const PASSES_ARGUMENTS = /^(?:String|Object\.(?:freeze|keys|values|entries)|path(?:\.posix)?\.(?:join|normalize))$/;
const PASSES_ALL = /^(?:join|concat|toString|toFixed|to(?:Lower|Upper)Case)$/;
const PICKS_ITEMS = /^(?:filter|find|sort|toSorted|reverse|flat)$/;

export function inspectCall(
  context: Rule.RuleContext,
  call: JsNodeOf<'CallExpression'>,
  quoters: readonly string[],
): Inspection {
  function isQuoter(callee: JsNode): boolean {
    const [written = '', origin = ''] = namesOf(context, callee);
    return quoters.includes(written) || quoters.includes(origin) || QUOTERS.some((names) => names.test(origin));
  }

  if (isQuoter(call.callee)) return 'quoted';
  const name = originOf(context, call.callee) ?? dottedNameOf(call.callee) ?? '';
  if (GIVES_NUMBER.test(name)) return 'fixed';
  if (PASSES_ARGUMENTS.test(name)) return call.arguments;

  const results = resultsOf(context, call.callee);
  if (results) return results;

  const method = methodCallOf(call);
  if (!method) return 'unknown';
  if (PASSES_ALL.test(method.name)) return [method.receiver, ...method.args];
  if (PICKS_ITEMS.test(method.name)) return [method.receiver];
  // In `files.map(quote)` and `files.map((file) => quote(file))`, the function makes each item.
  const mapper = method.name === 'map' ? method.args[0] : undefined;
  if (!mapper) return 'unknown';
  return isQuoter(mapper) ? 'quoted' : (resultsOf(context, mapper) ?? 'unknown');
}
