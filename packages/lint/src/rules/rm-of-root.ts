import { replace } from '@quahog/excerpts';
import { isName, type Parameter, type Word } from '@quahog/lexer';
import { unsafeFix, type Rule } from '../engine/rule.js';
import { knownText, type Tree } from '../engine/tree.js';
import { isLikelyEmpty } from '../hints/emptiness.js';
import { argumentsFor } from '../queries/named-commands.js';
import { usesOf } from '../queries/uses.js';

/** The root, a folder of the system, or all that is in one of them. */
const SYSTEM_PATH =
  /^\/+(?:(?:bin|boot|dev|etc|home|lib|lib64|opt|root|sbin|srv|usr|usr\/(?:bin|lib|local|share)|var)\/*)?\*?$/;

export const rmOfRoot: Rule = {
  summary: '`rm -r` of a path that becomes `/` or a system folder when a variable is empty.',
  reason:
    'If `$out` is empty or unset, `"$out/"*` is `/*`, and `"$out/lib"` is `/lib`. `${out:?}` ends the script ' +
    'instead. A variable is not reported if the script or its file gives it fixed text, or tests it first. Nor is ' +
    'one from the environment under `set -u`, or one from a command under `set -e`.',
  severity: 'warning',
  category: 'suspicious',
  shellcheck: 2115,
  check(tree, report) {
    for (const args of argumentsFor(tree, 'rm')) {
      if (!args.some((word) => /^-[a-zA-Z]*[rR]|^--recursive$/.test(knownText(word) ?? ''))) continue;
      for (const word of args) {
        const { text, variables } = whenEmpty(tree, word);
        const [first] = variables;
        if (!first || !SYSTEM_PATH.test(text)) continue;
        if (variables.length > 1 && !variables.every((variable) => mayBeLeftOut(tree, variable))) continue;
        const isBare = first.operator === undefined && first.prefix === undefined && first.subscript === undefined;
        // Before `/usr`, a variable may be a root such as `$DESTDIR`, which is empty on purpose.
        const fix = isBare && !/\w/.test(text) ? unsafeFix(replace(first, `\${${first.name}:?}`)) : undefined;
        report(word, `if \`${first.name}\` is empty, this removes \`${text}\`; write \`\${${first.name}:?}\``, fix);
      }
    }
  },
  examples: {
    bad: [
      ['rm -rf "$out/"*', 'rm -rf "${out:?}/"*'],
      ['rm -r -- "$1/$2"', 'rm -r -- "${1:?}/$2"'],
      'rm -rf "$prefix/lib"',
      'rm -rf "$OUT/$NAME"',
      'out=build\nunset out\nrm -rf "$out"/*',
      'pick() { local out=build; }\npick\nrm -rf "$out"/*',
      'out=$(find-output)\nrm -rf "$out"/*',
    ],
    good: [
      'rm -rf "${out:?}/"*',
      'rm -rf "$out" "$out/cache" "$out/$name" "$HOME"/*',
      'out=build/$1\nrm -rf "$out"/*',
      '[ -n "$out" ] && rm -rf "$out"/*',
      '[ -f "$out/stamp" ] && rm -rf "$out"/*',
      'set -u\nrm -rf "$OUT"/*',
      'for out in */; do rm -rf "$out"/*; done',
    ],
  },
};

/** Two variables are seldom empty at once, unless the caller has to give both, and gives neither. */
function mayBeLeftOut(tree: Tree, { name }: Parameter): boolean {
  return !isName(name) || (usesOf(tree, name).length === 1 && tree.model.definitionsOf(name).length === 0);
}

/** What is left of a word when each variable that may be empty is so. Any other expansion shows as `_`. */
function whenEmpty(tree: Tree, word: Word): { text: string; variables: Parameter[] } {
  const variables: Parameter[] = [];
  const text = word.parts
    .flatMap((part) => (part.type === 'DoubleQuoted' ? part.parts : [part]))
    .map((part) => {
      // In quotes, a `*` is part of a name.
      if (part.type === 'Literal' && tree.parentOf(part) === word) return part.value;
      if ('value' in part) return part.value.replaceAll('*', '_');
      if (part.type !== 'Parameter' || !isLikelyEmpty(tree, part)) return '_';
      variables.push(part);
      return '';
    })
    .join('');
  return { text, variables };
}
