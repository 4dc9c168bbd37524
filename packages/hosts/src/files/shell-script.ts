import { linesOf } from '../excerpts/spans.js';
import type { Host } from './host.js';
import { shebangOf, shellNamed } from '../snippets/interpreters.js';

/** A shebang for `ash` or `busybox sh`. */
const BUSYBOX = /^#!.*[/ ](?:ash|busybox)\b/;

export const shellScript: Host = {
  paths: /\.(?:sh|bash)$/,
  read(excerpt, shell = 'bash') {
    // This first line marks a completion function of zsh.
    if (excerpt.text.startsWith('#compdef')) return [];
    const named = shellDirectiveOf(excerpt.text) ?? shebangOf(excerpt.text);
    const runner = named === undefined ? shell : shellNamed(named);
    return runner ? [{ excerpt, runner: runner === 'sh' && BUSYBOX.test(excerpt.text) ? 'ash' : runner }] : [];
  },
};

/** `# shellcheck shell=sh` among the comments at the top, which a script that is only ever sourced has for a shebang. */
function shellDirectiveOf(text: string): string | undefined {
  for (const line of linesOf(text)) {
    if (!/^\s*(?:#|$)/.test(line.text)) break;
    const shell = /^\s*#\s*(?:quahog|shellcheck)\b.*\sshell=(\w+)/.exec(line.text)?.[1];
    if (shell) return shell;
  }
  return undefined;
}
