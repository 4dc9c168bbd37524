import type { Snippet } from '@quahog/hosts';
import type { Node } from '@quahog/lexer';
import type { Repository } from '../engine/repository.js';
import { knownText, type Tree } from '../engine/tree.js';
import { callsOf, type NamedCommand } from '../queries/named-commands.js';
import { perTree } from '../queries/per-tree.js';
import { folderOf, resolvePath } from '../queries/repository-paths.js';

const MOVES = ['cd', 'pushd', 'popd', 'eval', 'source', '.'];
const MOST_MOVES = 50;

/** These run in the root of a checkout, unless the file says otherwise in one of the ways below. */
const STARTS_IN_ROOT =
  /^(?:\.husky\/[^/]+|(?:\.gitlab-ci|\.travis|\.circleci\/config|\.?azure-pipelines|bitbucket-pipelines|\.?lefthook)\.ya?ml)$/;
const LEAVES_ROOT =
  /\b(?:cd|pushd|source|git (?:checkout|switch|clone))\s|working_?directory|\b(?:include|import|root|checkout|template):/i;

/** After one of these, the files may no longer be those of the repository. */
const REPLACES_FILES =
  /\bgit (?:checkout|switch|reset|pull|merge|apply|am)\b|\b(?:npm|pnpm|yarn) (?:init|create|pkg|set-script)\b|(?:> *\S{0,200}|\b(?:cp|mv|sed|tee) .{0,200})(?:package\.json|Makefile)/;

/** The folder of the repository in which a node runs, if that is sure. A package.json with no repository is in `''`. */
export function workingFolderOf(tree: Tree, node: Node): string | undefined {
  let folder = startFolderOf(tree);
  if (folder === undefined || movesOf(tree).length > MOST_MOVES) return undefined;
  const around = new Set(tree.ancestorsOf(node));
  if ([...around].some(({ type }) => type === 'FunctionDefinition')) return undefined;
  for (const move of movesOf(tree)) {
    const effect = effectOf(tree, move, node, around);
    if (effect === 'unknown') return undefined;
    if (effect === 'none') continue;
    const [target, other] = move.args.map(knownText);
    const isPlain = (move.name === 'cd' || move.name === 'pushd') && !other && !/^[-+]|[*?]/.test(target ?? '');
    folder = isPlain ? resolvePath(folder, target) : undefined;
  }
  return folder;
}

const movesOf = perTree((tree) =>
  MOVES.flatMap((name) => callsOf(tree, name)).sort((a, b) => a.node.start - b.node.start),
);

/** Whether a change of folder has always happened when `node` runs. `around` holds the ancestors of `node`. */
function effectOf(tree: Tree, move: NamedCommand, node: Node, around: ReadonlySet<Node>): 'sure' | 'none' | 'unknown' {
  let [inner, isSure]: [Node, boolean] = [move.node, true];
  for (const outer of tree.ancestorsOf(move.node)) {
    const isShared = around.has(outer);
    if (outer.type === 'Pipeline' || outer.type === 'Background') return 'none';
    if (!isShared && (outer.type === 'Subshell' || outer.type === 'CommandSubstitution')) return 'none';
    if (isShared) {
      if ([outer, ...tree.ancestorsOf(outer)].some(isLoop) && outer.type !== 'Subshell') return 'unknown';
      if (move.node.end > node.start) return 'none';
      const mayBeSkipped =
        outer.type === 'AndOr' ? outer.operators.includes('||') : outer.type === 'If' || outer.type === 'Case';
      return isSure && !mayBeSkipped ? 'sure' : 'unknown';
    }
    isSure &&= outer.type === 'Group' || (outer.type === 'AndOr' && outer.commands[0] === inner);
    inner = outer;
  }
  return 'unknown';
}

function isLoop({ type }: Node): boolean {
  return type === 'For' || type === 'While' || type === 'Until';
}

const startFolderOf = perTree(({ snippet, host, repository, file }): string | undefined => {
  if (snippet.origin?.isNested) return undefined;
  const path = repository?.path ?? '';
  if (host === 'package-json') return folderOf(path);
  // A Makefile of another name is included or given with -f, from a folder that it does not tell.
  if (host === 'makefile') return /(?:^|\/)(?:GNUm|[Mm])akefile$/.test(path) ? folderOf(path) : undefined;
  if (host === 'github-actions') return repository && runsHere(repository, file) ? folderOfStep(snippet) : undefined;
  return STARTS_IN_ROOT.test(path) && !LEAVES_ROOT.test(file) ? '' : undefined;
});

/** An action, and a workflow that is called, work on the repository of their caller. */
function runsHere({ path, files, read }: Repository, workflow: string): boolean {
  if (!/^\.\w+\/workflows\//.test(path)) return false;
  return (
    !workflow.includes('workflow_call') || files(folderOf(path)).some((other) => read(other)?.includes(`./${path}`))
  );
}

function folderOfStep(step: Snippet): string | undefined {
  for (let earlier: Snippet | undefined = step; earlier; earlier = earlier.origin?.previous) {
    if (REPLACES_FILES.test(earlier.excerpt.text)) return undefined;
  }
  return resolvePath('', step.origin?.place?.()?.folder);
}
