import type { Parameter } from '@quahog/lexer';
import { NO_CODE } from '../engine/rule.js';
import { bashismRule, type Bashism } from './bashism.js';

export const shParameterExpansion = bashismRule({
  summary: '`${name//a/b}`, `${name:1}`, `${name^^}` or `${!name}` in a command that sh runs.',
  reason:
    'sh ends the script with "Bad substitution". It has only defaults (`${name:-x}`), the length (`${#name}`) and ' +
    'the removal of a prefix or suffix (`${name#v}`, `${name%.*}`). BusyBox also has replacement and substrings.',
  severity: 'error',
  category: 'correctness',
  shellcheck: [3060, 3057, 3059, 3053],
  find(tree, found) {
    for (const at of tree.all('Parameter')) {
      // An array has a rule of its own.
      const lack = at.braced && !at.subscript ? lackIn(at) : undefined;
      if (lack) found({ ...lack, at, message: `${lack.message}, or run this with Bash` });
    }
  },
  examples: {
    bad: ['tag="${VERSION//./_}"', 'echo "${SHA:0:7}"', 'echo "${OS,,}"', 'echo "${!name}"', 'echo "${a@Q}"'],
    good: ['tag="$(echo "$VERSION" | tr . _)"', 'echo "${a:-1} ${a#v} ${a%/*} ${#a} ${!}"'],
  },
});

function lackIn({ name, prefix, operator }: Parameter): Omit<Bashism, 'at'> | undefined {
  if (prefix === '!') return { message: `sh has no \`\${!${name}}\`; use \`eval\``, shellcheck: 3053 };
  const lacks = `sh has no \`\${${name}${operator}…}\``;
  switch (operator?.[0]) {
    case '/':
      // BusyBox takes the `#` of `/#` and the `%` of `/%` for part of the pattern.
      return { message: `${lacks}; use \`sed\` or \`tr\``, isInBusyBox: operator === '/' || operator === '//' };
    case '^':
    case ',':
    case '~':
      return { message: `sh has no \`\${${name}${operator}}\`; use \`tr\``, shellcheck: 3059 };
    case '@':
      return { message: `${lacks}; use a program such as \`sed\``, shellcheck: NO_CODE };
    default:
      return operator === ':' ? { message: `${lacks}; use \`cut\``, shellcheck: 3057, isInBusyBox: true } : undefined;
  }
}
