import { walk } from '@quahog/ast';
import type { Node } from '@quahog/lexer';
import type { FoundCalls } from '@quahog/semantic';

/** The commands whose output is taken by a substitution, a pipe or a redirect of something around them. */
export function capturedCommandsIn({ scripts }: FoundCalls): Set<Node> {
  const captured = new Set<Node>();
  for (const { tree } of scripts) {
    walk(tree, (node, parent) => {
      if (parent && (captured.has(parent) || takesOutputOf(node, parent))) captured.add(node);
    });
  }
  return captured;
}

function takesOutputOf(node: Node, parent: Node): boolean {
  if (parent.type === 'Pipeline') return parent.commands.at(-1) !== node;
  if (parent.type === 'CommandSubstitution' || parent.type === 'ProcessSubstitution') return true;
  const redirects = parent.type !== 'SimpleCommand' && 'redirects' in parent ? (parent.redirects ?? []) : [];
  return redirects.some(({ operator, descriptor = 1 }) => descriptor === 1 && /^&?>/.test(operator));
}
