import { walk } from '@quahog/ast';
import type { Node, NodeType, Span } from '@quahog/lexer';
import { parseWithinLimits } from '../snippets/layers.js';

type Test = (node: Node, text: string) => boolean;

const ofType =
  (...types: NodeType[]): Test =>
  ({ type }) =>
    types.includes(type);

const isCompound = (node: Node) => 'redirects' in node && node.type !== 'SimpleCommand';

/** The pieces of Bash's syntax that some shell or host reads otherwise, by their names in a message. */
const CONSTRUCTS = {
  '`if`': ofType('If'),
  '`case`': ofType('Case'),
  'a loop': ofType('For', 'While', 'Until', 'Select', 'ArithmeticFor'),
  'a function': ofType('FunctionDefinition'),
  '`function`': (node) => node.type === 'FunctionDefinition' && node.name.start > node.start,
  '`{ …; }`': ofType('Group'),
  '`!`': ofType('Not'),
  '`&`': ofType('Background'),
  '`[[ … ]]`': ofType('TestCommand'),
  '`(( … ))`': ofType('ArithmeticCommand', 'ArithmeticFor'),
  '`$(( … ))`': ofType('ArithmeticExpansion'),
  '`<(…)`': ofType('ProcessSubstitution'),
  "`$'…'`": ofType('AnsiCQuoted'),
  'single quotes': ofType('SingleQuoted'),
  'an array': ofType('ArrayValue'),
  'a comment': ofType('Comment'),
  'a here-document': ofType('HereDocument'),
  '`<<<`': (node) => node.type === 'Redirect' && node.operator === '<<<',
  '`&>`': (node) => node.type === 'Redirect' && node.operator.startsWith('&>'),
  '`|&`': (node) => node.type === 'Pipeline' && node.operators.includes('|&'),
  'a second redirect': (node) => node.type === 'SimpleCommand' && node.redirects.length > 1,
  'a redirect of a subshell': (node) => node.type === 'Subshell' && node.redirects.length > 0,
  'a backquote': (node) => node.type === 'CommandSubstitution' && node.backquoted,
  '`${…}`': (node) => node.type === 'Parameter' && node.braced,
  '`$@`, `$#` or `$?`': (node) => node.type === 'Parameter' && /^[@*#?]$/.test(node.name),
  '`${…}` with an operator other than `:-` and `:+`': (node) =>
    node.type === 'Parameter' && (node.prefix !== undefined || !/^:[-+]$/.test(node.operator ?? ':-')),
  '`${…}` with an operator of Bash': (node) =>
    node.type === 'Parameter' && (node.prefix === '!' || /^(?:[/^,~@]|:$)/.test(node.operator ?? '')),
  '`~`': (node, text) => node.type === 'Word' && text[node.start] === '~',
  'a line break': (node, text) => node.type === 'Script' && text.trim().includes('\n'),
  '`$(name)`': (node, text) =>
    node.type === 'CommandSubstitution' && /^\$\([\w.-]+\)$/.test(text.slice(node.start, node.end)),
  'a compound command at the end': (node, text) => isCompound(node) && node.end >= text.trimEnd().length,
} satisfies Record<string, Test>;

export type Construct = keyof typeof CONSTRUCTS;

export interface Use extends Span {
  construct: Construct;
}

/** Where a text has these constructs, outer ones first. */
export function usesIn(text: string, constructs: readonly Construct[]): Use[] {
  const script = parseWithinLimits(text);
  const uses: Use[] = [];
  if (script) {
    walk(script, (node) => {
      for (const construct of constructs)
        if (CONSTRUCTS[construct](node, text)) uses.push({ construct, start: node.start, end: node.end });
    });
  }
  return uses;
}
