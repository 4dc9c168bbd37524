import type { Node, Span } from '@quahog/lexer';
import type { Fix } from '../diagnostic.js';
import type { Details, Rule } from '../engine/rule.js';
import type { Tree } from '../engine/tree.js';
import { guardsOf } from '../hints/shell-guards.js';
import { mayRunOnlyInBash } from '../hints/system-sh.js';

/** A use of something that Bash has and dash lacks. */
export interface Bashism extends Details {
  at: Span;
  message: string;
  fix?: Fix | undefined;
  /** The sh of BusyBox has it. */
  isInBusyBox?: boolean;
  /** sh refuses it as it reads the command, even in a branch that it would not take. */
  isSyntax?: boolean;
}

export interface BashismRule extends Pick<
  Rule,
  'summary' | 'reason' | 'severity' | 'category' | 'shellcheck' | 'examples'
> {
  /** Set where the harm is too slight or too uncertain for a finding if the shell is a guess as well. */
  needsKnownShell?: boolean;
  find(tree: Tree, found: (bashism: Bashism) => void): void;
}

/** Makes an `sh-…` rule. It leaves out what the shell at hand has, and what a test of the shell keeps from sh. */
export function bashismRule({ find, needsKnownShell, ...rule }: BashismRule): Rule {
  return {
    ...rule,
    runners: ['sh', 'ash'],
    dependsOnShell: true,
    check(tree, report) {
      // Only Bash has `/dev/tcp`, so the image that it is written for has Bash as its sh.
      if (tree.snippet.shell.isGuessed && (needsKnownShell || tree.text.includes('/dev/tcp/'))) return;
      find(tree, ({ at, message, fix, isInBusyBox, isSyntax, ...details }) => {
        if (isInBusyBox && tree.snippet.shell.runner === 'ash') return;
        const { notRead, notRun } = guardsOf(tree);
        if ((isSyntax ? notRead : notRun).has(at.start)) return;
        // Many a script for `/bin/sh` only ever runs in an Alpine image.
        const mayWork = (isInBusyBox && tree.snippet.shell.isAnySh) || mayRunOnlyInBash(tree);
        report(at, message, fix, mayWork ? { ...details, isDoubtful: true } : details);
      });
    },
  };
}

/** The first characters of a node, so that a finding on a loop or a function does not cover its body. */
export function headOf({ start }: Node, keyword: string): Span {
  return { start, end: start + keyword.length };
}
