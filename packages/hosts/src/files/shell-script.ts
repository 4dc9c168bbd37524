import { slice } from '../excerpts/excerpt.js';
import { linesOf } from '../excerpts/spans.js';
import { shebangWordsOf, shellStartedBy } from '../snippets/interpreters.js';
import type { FileFacts } from './file-facts.js';
import type { Host } from './host.js';
import { payloadStartIn } from './payload.js';

/** Autoconf and CMake fill in `@NAME@` in a `.in` file. The others name a template engine. */
const TEMPLATE_PATH = /\.(?:in|cmake|j2|jinja2?|erb|ejs|hbs|mustache|tmpl|tpl|template)$/;

export const shellScript: Host = {
  paths: /\.(?:sh|bash)$/,
  read(file, assumed = 'bash', { path = '', systemShell }: FileFacts = {}) {
    // This first line marks a completion function of zsh.
    if (file.text.startsWith('#compdef')) return [];
    const shebang = shebangWordsOf(file.text);
    const shell = shellStartedBy(shellDirectiveOf(file.text) ?? shebang ?? [assumed]);
    if (!shell) return [];
    const { stopsOnError, shellOptions } = shellStartedBy(shebang ?? []) ?? shell;
    const payload = payloadStartIn(file.text);
    const excerpt = payload === undefined ? file : slice(file, 0, payload);
    const mayBeForeign = TEMPLATE_PATH.test(path);
    const sh = systemShell === 'ash' || systemShell === 'bash' ? systemShell : 'sh';
    return [{ excerpt, runner: shell.program ?? sh, stopsOnError, shellOptions, mayBeForeign }];
  },
};

/** `# shellcheck shell=sh` among the comments at the top, which a script that is only ever sourced has for a shebang. */
function shellDirectiveOf(text: string): string[] | undefined {
  for (const line of linesOf(text)) {
    if (!/^\s*(?:#|$)/.test(line.text)) break;
    const shell = /^\s*#\s*(?:quahog|shellcheck)\b.*\sshell=(\w+)/.exec(line.text)?.[1];
    if (shell) return shell === 'busybox' ? ['ash'] : [shell];
  }
  return undefined;
}
