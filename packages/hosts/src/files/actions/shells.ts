import type { Start } from '@quahog/semantic';
import { shellStartedBy } from '../../snippets/interpreters.js';
import type { LintShell, SnippetShell } from '../../snippets/snippet.js';
import type { Context } from './evaluate.js';
import { textsOf, withValue } from './expressions.js';
import { narrowed, type Machine } from './machine.js';

export type StepShell = SnippetShell & Pick<Start, 'options'>;

/** The runner's own arguments for a `shell` that is only a name. MSYS2's action adds a command that starts Bash. */
const BUILT_IN = new Map([
  ['bash', 'bash -e -o pipefail'],
  ['sh', 'sh -e'],
  ['msys2 {0}', 'bash -e -o pipefail'],
]);

const POWERSHELL: StepShell = { runner: 'unknown', isPowerShell: true };

export interface Step {
  /** Its own, or else the default. Empty where there is neither. */
  shell: string;
  condition: string;
  context: Context;
}

/** What holds for the shell of a step on all the machines where it runs. */
export function shellOf(step: Step, machines: readonly Machine[], assumed: LintShell | undefined): StepShell {
  const contextOn = ({ choice }: Machine) => withValue(step.context, ...choice);
  const reached = machines.flatMap((machine) => narrowed(machine, step.condition, contextOn(machine)) ?? []);
  // A step that is switched off is still read.
  return (reached.length > 0 ? reached : machines)
    .flatMap((machine) =>
      textsOf(step.shell, contextOn(machine)).map((name) =>
        name ? namedShell(name, machine) : usualShell(machine, assumed),
      ),
    )
    .reduce(eitherShell);
}

/** What holds for a text that both shells run. */
export function eitherShell(a: StepShell, b: StepShell): StepShell {
  if (a.runner === 'unknown' || b.runner === 'unknown') {
    const either = a.runner === b.runner ? a : { ...(a.runner === 'unknown' ? b : a), mayBeForeign: true };
    return a.isPowerShell || b.isPowerShell ? { ...either, isPowerShell: true } : either;
  }
  return {
    ...a,
    runner: b.runner === 'sh' ? 'sh' : a.runner,
    isGuessed: a.runner !== b.runner || a.isGuessed || b.isGuessed,
    mayBeForeign: a.mayBeForeign || b.mayBeForeign,
  };
}

/** It may be a template, such as `bash -el {0}`. */
function namedShell(name: string, { system }: Machine): StepShell {
  const shell = shellStartedBy((BUILT_IN.get(name) ?? name).split(/\s+/));
  if (!shell) return /^(?:pwsh|powershell)\b/.test(name) ? POWERSHELL : { runner: 'unknown' };
  const { program, options } = shell;
  return { runner: program ?? system.sh, isGuessed: !program && system.isGuessed, options };
}

/** Windows runs PowerShell, a container `sh -e`, and any other machine `bash -e`. */
function usualShell(machine: Machine, assumed: LintShell | undefined): StepShell {
  const { windows, container } = machine;
  if (windows === 'always') return POWERSHELL;
  if (container === 'yes') return namedShell('sh', machine);
  return {
    runner: assumed ?? 'bash',
    isGuessed: !assumed && (windows !== 'never' || container === 'maybe'),
    mayBeForeign: windows === 'sometimes',
    options: ['errexit'],
  };
}
