import { declaredName, type Model, type Reference } from '@quahog/semantic';
import { NO_CODE, type Report, type Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { isInCapitals, isWellKnownVariable } from '../hints/environment.js';
import { isNamedElsewhere, namesInFile, namesLike } from '../queries/mentions.js';
import { sourcedBy } from '../queries/sourced-files.js';
import { nearestName } from '../queries/spelling.js';
import { isGuarded, usesOf } from '../queries/uses.js';
import { isGivenByHost, isSetAt, rangeOf, readsOf } from '../queries/variables.js';

/** A file with more of them gets its variables from somewhere else. That also keeps the search for near names linear. */
const MOST_UNDEFINED = 40;

export const undefinedVariable: Rule = {
  summary: 'A variable that is read but never set, such as a misspelt `$targt_dir`.',
  reason:
    'The shell expands it to nothing. A name in capitals may come from the environment, so it is reported only beside ' +
    'one that it may be a slip for. `quahog check` also looks in sourced files and in the rest of the repository.',
  severity: 'error',
  category: 'correctness',
  shellcheck: 2154,
  check(tree, report) {
    const neverSet = [...readsOf(tree)].filter(([name, reads]) => isNeverSet(tree, name, reads));
    for (const [name, [first]] of neverSet.length > MOST_UNDEFINED ? [] : neverSet) {
      if (first) checkName(tree, name, first, report);
    }
  },
  examples: {
    file: 'build.sh',
    bad: [
      '#!/bin/bash\ntarget_dir=out\nmkdir "$targt_dir"\n',
      '#!/bin/bash\nname=app arch=arm\ntar -cf "$name_$arch.tar" .\n',
      '#!/bin/bash\nBUILD_FOLDER=out\nmkdir "$BUILD_FODLER"\n',
      '#!/bin/bash\ncat > site.conf <<END\nproxy_set_header Host $http_host;\nEND\n',
    ],
    good: [
      '#!/bin/bash\ntarget_dir=out\nmkdir "$target_dir"\n',
      '#!/bin/bash\nread -r first rest\necho "$rest ${level:-1} $http_proxy $TOKEN"\n',
      '#!/bin/bash\n# Usage: verbose=1 ./build.sh\necho "$verbose"\n',
      '#!/bin/bash\ntoken=$TOKEN\nARCHS="$ARCH arm"\n',
      '#!/bin/bash\n. ./settings.sh\necho "$level"\n',
      '#!/bin/bash\nload level\necho "$level"\n',
    ],
  },
};

function isNeverSet(tree: Tree, name: string, reads: readonly Reference[]): boolean {
  if (tree.model.definitionsOf(name).length > 0 || isWellKnownVariable(name) || isGivenByHost(tree, name)) return false;
  // A nested string gets variables from the command around it, and a joined script from its other parts.
  const { isNested, isFragment } = tree.snippet.origin ?? {};
  if (isNested || isFragment || reads.some(({ node }) => node.type === 'Parameter' && node.operator?.endsWith('?')))
    return false;
  // Without its subscript's array in sight, a bare name there may be a key.
  if (reads.some(({ role, node }) => role === 'number' && 'subscript' in node && node.subscript)) return false;
  return (namesInFile(tree).get(name) ?? 0) <= reads.length && tree.snippet.start?.whyMissing?.(name) === undefined;
}

function checkName(tree: Tree, name: string, read: Reference, report: Report): void {
  const { models, isComplete } = sourcedBy(tree);
  if (models.some((model) => model.definitionsOf(name).length > 0)) return;
  const advice = adviceOn(tree, name, read, models);
  const mayBeOptional = isGuarded(tree, name);
  // A file that is only sourced gets variables from whoever sources it, and a string may be a part of anything.
  const standsAlone = tree.host === 'shell-script' ? tree.text.startsWith('#!') : tree.host !== 'markdown';
  if (isInCapitals(name) ? !advice || mayBeOptional : !advice && (mayBeOptional || !isComplete || !standsAlone)) return;
  const isElsewhere = isNamedElsewhere(tree, name);
  if (isElsewhere) return;

  const isInDocument = [...tree.ancestorsOf(read.node)].some(({ type }) => type === 'HereDocument');
  const escape = isInDocument ? `; write \`\\$${name}\` to keep it as text` : '';
  const isSure = isComplete && (advice !== undefined || (isElsewhere === false && !mayBeSetting(tree, read)));
  const shellcheck = !isInCapitals(name) ? 2154 : NO_CODE;
  report(rangeOf(read), `\`${name}\` is never set${advice ? `; ${advice}` : escape}`, undefined, {
    shellcheck,
    isDoubtful: !isSure,
  });
}

/** A user may be meant to set it, as in `local level=$__level` or `export level`. */
function mayBeSetting(tree: Tree, { name, node }: Reference): boolean {
  const isCopied = usesOf(tree, name).some(
    ({ word, owner }) => owner?.type === 'Assignment' || (word && declaredName(word)),
  );
  return isCopied || name.startsWith('_') || node.type === 'SimpleCommand';
}

function adviceOn(tree: Tree, name: string, { node }: Reference, sourced: readonly Model[]): string | undefined {
  const isSet = (other: string) =>
    isSetAt(tree, node, other) || sourced.some((model) => model.definitionsOf(other).length > 0);
  const stem = name.replace(/_$/, '');
  if (stem !== name && node.type === 'Parameter' && !node.braced && (isSet(stem) || namesInFile(tree).has(stem))) {
    return `the \`_\` is a part of the name, so write \`\${${stem}}_\``;
  }
  const known = [...namesLike(tree, name), ...sourced.flatMap(({ variableNames }) => variableNames)];
  const meant = nearestName(name, known.filter((other) => mayBeSlipFor(name, other)).filter(isSet));
  // `token=$TOKEN` takes one from the other.
  const isSource = (other: string) =>
    tree.model.definitionsOf(other).some(({ node: by }) => by && by.start <= node.start && node.end <= by.end);
  return meant === undefined || isSource(meant) ? undefined : `did you mean \`${meant}\`?`;
}

/** People tell variables apart on purpose by a number, by capitals, and in the environment by a plural or a short word. */
function mayBeSlipFor(name: string, other: string): boolean {
  if (other === name || name.length < 4 || Math.abs(name.length - other.length) > 2) return false;
  const without = (pattern: RegExp) => name.replace(pattern, '') === other.replace(pattern, '');
  if (without(/\d/g) || isInCapitals(name) !== isInCapitals(other)) return false;
  if (!isInCapitals(name)) return true;
  const [words, others] = [name.split('_'), other.split('_')];
  const differing = words.filter((word) => !others.includes(word));
  return (
    !without(/^_+|S$/g) &&
    (without(/_/g) || (words.length === others.length && differing.every(({ length }) => length > 4)))
  );
}
