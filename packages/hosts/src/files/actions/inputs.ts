import { linesOf, refusing, respelled, slice, type Excerpt } from '@quahog/excerpts';
import { holesBetween, maskHoles } from '../../snippets/holes.js';
import { shellNamed } from '../../snippets/interpreters.js';
import type { Snippet } from '../../snippets/snippet.js';
import type { StepShell } from './shells.js';

/** An action that runs some of its inputs as commands. */
interface Runner {
  uses: RegExp;
  inputs: readonly string[];
  /** `chosen` is its input `shell`. `onRunner` gives the shell that a step would get by a name. */
  shell(chosen: string | undefined, onRunner: (name: string) => StepShell): StepShell;
  /** Whether each line gets a shell of its own. */
  isByLine?: boolean;
}

const split = (): StepShell => ({ runner: 'split' });

/** In a container, a virtual machine or a remote account, neither the shell nor its options are in sight. */
const elsewhere =
  (usual: string) =>
  (chosen = usual): StepShell => ({ runner: shellNamed(chosen) ?? 'unknown', isGuessed: true, options: ['errexit'] });

const RUNNERS: readonly Runner[] = [
  {
    uses: /^nick-(?:fields|invision)\/retry$/,
    inputs: ['command', 'new_command_on_retry'],
    shell(chosen, onRunner) {
      if (chosen) return onRunner(`${chosen} {0}`);
      // It takes PowerShell where a step does, and otherwise Bash with no options, even in a container.
      const usual = onRunner('');
      return usual.runner === 'unknown' ? usual : { ...usual, runner: 'bash', options: [] };
    },
  },
  {
    uses: /^reactivecircus\/android-emulator-runner$/,
    inputs: ['script'],
    shell: (_, onRunner) => onRunner('sh {0}'),
    isByLine: true,
  },
  { uses: /^changesets\/action$/, inputs: ['publish', 'version', 'publish-script', 'version-script'], shell: split },
  { uses: /^cypress-io\/github-action$/, inputs: ['build', 'start'], shell: split },
  { uses: /^vmactions\/\w+-vm$/, inputs: ['prepare', 'run'], shell: elsewhere('sh') },
  { uses: /^cross-platform-actions\/action$/, inputs: ['run'], shell: elsewhere('bash') },
  { uses: /^uraimo\/run-on-arch-action$/, inputs: ['setup', 'install', 'run'], shell: elsewhere('bash') },
  { uses: /^appleboy\/ssh-action$/, inputs: ['script'], shell: elsewhere('bash') },
  { uses: /^devcontainers\/ci$/, inputs: ['runCmd'], shell: () => ({ runner: 'bash' }) },
];

export function runnerUsedBy(uses = ''): Runner | undefined {
  const name = uses.replace(/@.*/, '').toLowerCase();
  return RUNNERS.find((runner) => runner.uses.test(name));
}

/** Each action has rules of its own for quotes and lists, so only a line of words that need none is read or written. */
const NEEDS_RULES = /["'`\\#,\n]/;

/** The commands in the value of an input. */
export function inputSnippets(value: Excerpt, { isByLine }: Runner, { options, ...shell }: StepShell): Snippet[] {
  const snippetOf = (excerpt: Excerpt) => ({ excerpt, holes: expressionsIn(excerpt), shell, start: { options } });
  if (shell.runner === 'split') {
    const isPlain = !NEEDS_RULES.test(maskHoles(value.text, expressionsIn(value)).trimEnd());
    return isPlain ? [snippetOf(respelled(value, [], refusing(NEEDS_RULES)))] : [];
  }
  if (!isByLine) return [snippetOf(value)];
  return [...linesOf(value.text)]
    .filter(({ text }) => /^\s*[^\s#]/.test(text))
    .map(({ start, end }) => snippetOf(respelled(slice(value, start, end), [], refusing(/\n/))));
}

const expressionsIn = ({ text }: Excerpt) => holesBetween(text, '${{', '}}');
