import { insert, replace } from '@quahog/excerpts';
import { isName, type FunctionDefinition } from '@quahog/lexer';
import type { Fix } from '../diagnostic.js';
import { safeFix } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { bashismRule } from './bashism.js';

export const shFunctionKeyword = bashismRule({
  summary: 'The keyword `function` in a script that sh runs.',
  reason: 'sh does not know the keyword, and stops with a syntax error. `name() { … }` works in every shell.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [2113, 2112],
  find(tree, found) {
    for (const node of tree.all('FunctionDefinition')) {
      if (node.name.start === node.start) continue;
      const hasParentheses = /^[\s\\]*\(/.test(tree.text.slice(node.name.end, node.body.start));
      found({
        at: { start: node.start, end: node.name.end },
        message: 'sh has no keyword `function`; write `name() { … }`',
        fix: withoutKeyword(tree, node, hasParentheses),
        shellcheck: hasParentheses ? 2112 : 2113,
        isSyntax: true,
        isInBusyBox: true,
      });
    }
  },
  examples: {
    bad: [
      ['function build { make; }', 'build() { make; }'],
      ['function build() { make; }', 'build() { make; }'],
    ],
    good: ['build() { make; }', 'echo function'],
  },
});

function withoutKeyword(tree: Tree, { start, name }: FunctionDefinition, hasParentheses: boolean): Fix | undefined {
  if (!isName(tree.sourceOf(name))) return undefined;
  const removal = replace({ start, end: name.start }, '');
  return hasParentheses ? safeFix(removal) : safeFix(removal, insert(name.end, '()'));
}
