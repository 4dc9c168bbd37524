import { optionChangesIn, optionsAfter, type Start } from '@quahog/semantic';
import { shellStartedBy } from '../../snippets/interpreters.js';
import type { LintShell, SnippetShell } from '../../snippets/snippet.js';
import { MOST_VALUES } from '../../snippets/variables.js';
import type { Assignment } from './types.js';
import type { Variables } from './variables.js';

export type RecipeShell = SnippetShell & Pick<Start, 'options'>;

export interface Circumstances {
  assumed: LintShell | undefined;
  /** Whether the file includes another, or is included itself, so that `SHELL` may be set out of sight. */
  isPartial: boolean;
  isPosix: boolean;
  passesShell: boolean;
}

/** The shell that runs the recipe for some targets. Nothing for one that cannot be read, such as Python or PowerShell. */
export function shellFor(
  targets: readonly string[],
  variables: Variables,
  circumstances: Circumstances,
): RecipeShell | undefined {
  const { assumed, isPartial, isPosix, passesShell } = circumstances;
  // This is asked for every rule, so only so many assignments are looked at.
  const assignedTo = (name: string) => variables.assignedTo(name).slice(0, MOST_VALUES);
  const all = assignedTo('SHELL');
  const [settings, flagSettings] = [inForce(all, targets), inForce(assignedTo('.SHELLFLAGS'), targets)];
  const given = settings.filter(({ operator }) => operator !== '+=');
  const named = given.map(({ value }) => shellIn(value));
  const mayBeDefault = given.every(({ isConditional }) => isConditional);
  const shells = new Set([...named, ...(mayBeDefault ? [assumed ?? 'sh'] : [])]);
  const isComputed = shells.has('some sh') || shells.has('anything');
  const runner = shells.has('bash') || isComputed ? 'bash' : shells.has('sh') ? 'sh' : undefined;
  if (!runner) return undefined;

  // A target's own shell also runs the recipes of its prerequisites.
  const maySetElsewhere =
    (given.length === 0 && isPartial && !assumed) || passesShell || all.some(({ targets }) => targets);
  const flags = [...settings, ...flagSettings].flatMap(({ value }) => {
    const words = value.split(/\s+/);
    return optionChangesIn(words.slice(words.findIndex((word) => word.startsWith('-'))));
  });
  return {
    runner,
    isGuessed: shells.size > 1 || isComputed || (runner === 'sh' && maySetElsewhere),
    mayBeForeign: shells.has('other') || shells.has('anything'),
    mayBeBypassed:
      settings.every(({ value }) => value === '/bin/sh') && flagSettings.every(({ value }) => /^-e?c$/.test(value)),
    options: optionsAfter([['errexit', isPosix], ...flags]),
  };
}

/** A target's own assignments outrank the others, and one outside any conditional replaces those before it. */
function inForce(assignments: readonly Assignment[], targets: readonly string[]): readonly Assignment[] {
  const own = assignments.filter((assignment) => assignment.targets?.some((target) => targets.includes(target)));
  const ranked = own.length > 0 ? own : assignments.filter((assignment) => !assignment.targets);
  // Make has set these variables already, so `?=` does nothing.
  const effective = ranked.filter(({ operator }) => operator !== '?=');
  const last = effective.findLastIndex(({ operator, isConditional }) => !isConditional && operator !== '+=');
  return effective.slice(Math.max(last, 0));
}

/** The value may be `/bin/bash -e`, `/usr/bin/env bash` or `$(shell command -v bash)`. */
function shellIn(value: string): LintShell | 'some sh' | 'anything' | 'other' {
  const started = shellStartedBy(value.split(/[\s()"',;]+/));
  if (started) return started.program === 'bash' ? 'bash' : 'sh';
  if (!/[$@]/.test(value) || /cmd|comspec|powershell|pwsh|python|zsh/i.test(value)) return 'other';
  // A name such as `$(BASH)` or `$(CONFIG_SHELL)` tells the family.
  return /(?<![a-z])(?:(?:ba)?sh|shell)(?![a-z ])/i.test(value) ? 'some sh' : 'anything';
}
