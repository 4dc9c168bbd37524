import type { Rule } from '../engine/rule.js';

/** A package.json with one script, for an example. */
export function manifest(command: string): string {
  return `{ "scripts": { "build": ${JSON.stringify(command)} } }`;
}

/** Makes a `windows-…` rule. It is off by default, and for the scripts that npm gives to cmd.exe on Windows. */
export function windowsRule({ check, ...rule }: Omit<Rule, 'severity' | 'category' | 'host'>): Rule {
  return {
    ...rule,
    severity: 'off',
    category: 'suspicious',
    host: 'package-json',
    check(tree, report) {
      const { shell, origin } = tree.snippet;
      // Yarn and Bun bring a shell of their own, and `bash -c` names one.
      if (!shell.emulator && !shell.isForWindows && !origin?.isNested) check?.(tree, report);
    },
  };
}
