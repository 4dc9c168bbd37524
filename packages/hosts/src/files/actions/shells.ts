import { shellStartedBy } from '../../snippets/interpreters.js';
import type { LintShell, Snippet } from '../../snippets/snippet.js';
import type { Machine } from './machine.js';

export type ShellFacts = Pick<Snippet, 'runner' | 'isShellGuessed' | 'mayBeForeign' | 'stopsOnError' | 'shellOptions'>;

/** The runner's own arguments for a `shell` that is only a name. */
const BUILT_IN = new Map([
  ['bash', 'bash -e -o pipefail'],
  ['sh', 'sh -e'],
]);

/** The shell of a step. `names` has each text that its `shell` may come out as, which is empty where there is none. */
export function shellOf(names: readonly string[], machine: Machine, assumed: LintShell | undefined): ShellFacts {
  const shells = names.map((name) => (name ? namedShell(name, machine) : usualShell(machine, assumed)));
  return shells.reduce(eitherShell, shells[0] ?? { runner: 'unknown' });
}

/** What holds for a text that both shells run. */
export function eitherShell(a: ShellFacts, b: ShellFacts): ShellFacts {
  if (a.runner === 'unknown' || b.runner === 'unknown') {
    return a.runner === b.runner ? a : { ...(a.runner === 'unknown' ? b : a), mayBeForeign: true };
  }
  return {
    ...a,
    isShellGuessed: a.runner !== b.runner || a.isShellGuessed || b.isShellGuessed,
    mayBeForeign: a.mayBeForeign || b.mayBeForeign,
  };
}

/** It may be a template, such as `bash -el {0}`. */
function namedShell(name: string, { system }: Machine): ShellFacts {
  const shell = shellStartedBy((BUILT_IN.get(name) ?? name).split(/\s+/));
  if (!shell) return { runner: 'unknown' };
  const { program, ...options } = shell;
  return { runner: program ?? system.sh, isShellGuessed: !program && system.isGuessed, ...options };
}

/** Windows runs PowerShell, a container `sh -e`, and any other machine `bash -e`. */
function usualShell(machine: Machine, assumed: LintShell | undefined): ShellFacts {
  const { windows, container } = machine;
  if (windows === 'always') return { runner: 'unknown' };
  if (container === 'yes') return namedShell('sh', machine);
  return {
    runner: assumed ?? 'bash',
    isShellGuessed: !assumed && (windows !== 'never' || container === 'maybe'),
    mayBeForeign: windows === 'sometimes',
    stopsOnError: true,
  };
}
