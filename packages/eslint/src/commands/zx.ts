import type { Rule } from 'eslint';
import { initialValueOf } from '../javascript/constants.js';
import { draftsOf } from '../javascript/drafts.js';
import type { JsNode } from '../javascript/syntax.js';
import type { Command } from './command.js';
import { optionOf, shellIn } from './shell-option.js';

/** zx keeps its settings on `$`, so a statement anywhere in the file can change them for every command. */
export interface ZxSettings {
  /** `$` needs no import. */
  isGlobal: boolean;
  changesShell: boolean;
  changesQuoting: boolean;
  changesPrefix: boolean;
}

export function zxSettingsIn(file: string): ZxSettings {
  return {
    isGlobal: /^#!.*\bzx\b|['"]zx\/globals['"]/.test(file),
    changesShell: /\buse(?:PowerShell|Pwsh)\(|\$\.shell ?= ?(?! |['"][\w/]*\bbash['"])/.test(file),
    changesQuoting: /\$\.quote ?=/.test(file),
    changesPrefix: /\$\.prefix ?=/.test(file),
  };
}

/** zx quotes each value, and runs the text in Bash after `set -euo pipefail`. */
export function zxTemplate(
  context: Rule.RuleContext,
  template: JsNode,
  options: readonly JsNode[],
  settings: ZxSettings,
): Command {
  const [shell, quote, prefix] = ['shell', 'quote', 'prefix'].map((name) => {
    const option = optionOf(context, options, name);
    return typeof option === 'object' ? initialValueOf(context, option) : undefined;
  });
  return {
    drafts: draftsOf(context, template),
    shell: shell ? shellIn(shell) : settings.changesShell ? 'other' : 'bash',
    values: quote || settings.changesQuoting ? 'placed' : 'quoted',
    stopsOnError: !prefix && !settings.changesPrefix,
  };
}
